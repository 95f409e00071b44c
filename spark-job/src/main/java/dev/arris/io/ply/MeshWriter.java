package dev.arris.io.ply;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Streams a binary PLY mesh with double coordinates: all the vertices, then all the triangles. */
public final class MeshWriter {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int VERTEX_BYTES = 3 * Double.BYTES;
  private static final int TRIANGLE_BYTES = 1 + 3 * Integer.BYTES;

  private final OutputStream out;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private long verticesLeft;
  private long trianglesLeft;

  /** Writes the header, with the CRS if there is one. */
  public MeshWriter(OutputStream out, int vertices, long triangles, @Nullable String crs)
      throws IOException {
    this.out = out;
    verticesLeft = vertices;
    trianglesLeft = triangles;
    PlyHeader header = new PlyHeader();
    if (crs != null) {
      header.crs(crs);
    }
    header
        .line("element vertex " + vertices)
        .line("property double x")
        .line("property double y")
        .line("property double z")
        .line("element face " + triangles)
        .line("property list uchar int vertex_indices");
    out.write(header.toBytes());
  }

  /** Appends vertices, given as x, y, z, x, y, z and so on. */
  public void addVertices(double[] xyz) throws IOException {
    for (int at = 0; at < xyz.length; at += 3) {
      makeRoom(VERTEX_BYTES);
      buffer.putDouble(xyz[at]).putDouble(xyz[at + 1]).putDouble(xyz[at + 2]);
      verticesLeft--;
    }
  }

  /** Appends triangles, given as three vertex indices each. */
  public void addTriangles(int[] corners) throws IOException {
    for (int at = 0; at < corners.length; at += 3) {
      makeRoom(TRIANGLE_BYTES);
      buffer.put((byte) 3).putInt(corners[at]).putInt(corners[at + 1]).putInt(corners[at + 2]);
      trianglesLeft--;
    }
  }

  /** Writes what is buffered, and checks that the counts match the header's. */
  public void finish() throws IOException {
    if (verticesLeft != 0 || trianglesLeft != 0) {
      throw new IllegalStateException(
          "the mesh lacks " + verticesLeft + " vertices and " + trianglesLeft + " triangles");
    }
    makeRoom(BUFFER_BYTES);
  }

  private void makeRoom(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      out.write(buffer.array(), 0, buffer.position());
      buffer.clear();
    }
  }
}
