package dev.arris.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.io.schema.Attribute;
import dev.arris.io.schema.AttributeSchema;
import dev.arris.io.schema.RecordLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AttributeSchemaTest {
  @TempDir Path dir;

  @Test
  void case21LeavesOutWhatAFileLacks() {
    RecordLayout one = layout(new LasWriter(1).extra("height", 9));
    RecordLayout seven = layout(new LasWriter(7).extra("echo", 3));
    RecordLayout eight = layout(new LasWriter(8));
    AttributeSchema schema = AttributeSchema.of(List.of(one, seven, eight), Set.of());
    assertThat(lacking(schema, one))
        .containsExactly(
            "overlap", "scanner_channel", "scan_angle", "red", "green", "blue", "nir", "echo");
    assertThat(lacking(schema, seven)).containsExactly("scan_angle_rank", "nir", "height");
    assertThat(lacking(schema, eight)).containsExactly("scan_angle_rank", "echo", "height");
    assertThat(columns(Set.of(), eight, seven, one))
        .isEqualTo(columns(Set.of(), one, seven, eight));
  }

  @Test
  void widensATypeOnlyWhereNothingIsLost() {
    RecordLayout first = layout(new LasWriter(0).extra("a", 3).extra("b", 6).extra("c", 7));
    RecordLayout second = layout(new LasWriter(0).extra("a", 2).extra("b", 9).extra("c", 10));
    assertThat(columns(Set.of(), first, second))
        .endsWith("a (int32)", "b (double)", "c_uint64 (uint64)", "c_double (double)");
    AttributeSchema schema = AttributeSchema.of(List.of(first, second), Set.of());
    assertThat(lacking(schema, first)).containsExactly("c_double");
    assertThat(lacking(schema, second)).containsExactly("c_uint64");
  }

  @Test
  void renamesWhatClashes() {
    LasWriter writer = new LasWriter(0).extra("Shape", 1).extra("input_shape", 1);
    RecordLayout layout = layout(writer.extra("Intensity", 9).extra("w", 1).extra("w", 2));
    assertThat(columns(Set.of("shape"), layout))
        .startsWith("intensity (uint16)")
        .endsWith(
            "input_Intensity (float)",
            "input_Shape_2 (uint8)",
            "input_shape (uint8)",
            "w (uint8)",
            "input_w (int8)");
  }

  private RecordLayout layout(LasWriter writer) {
    return ReadCloud.open(writer.write(dir.resolve("a.las"), new double[3])).layout();
  }

  private static List<String> columns(Set<String> reserved, RecordLayout... layouts) {
    return AttributeSchema.of(List.of(layouts), reserved).fields().stream()
        .map(Object::toString)
        .collect(Collectors.toList());
  }

  private static List<String> lacking(AttributeSchema schema, RecordLayout layout) {
    Attribute[] sources = schema.attributesOf(layout);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < sources.length; i++) {
      if (sources[i] == null) {
        names.add(schema.fields().get(i).name());
      } else {
        assertThat(sources[i].name()).isEqualTo(schema.fields().get(i).inputName());
      }
    }
    return names;
  }
}
