package dev.arris.pipeline;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import org.apache.spark.broadcast.Broadcast;

/** A value that is broadcast to the executors, whichever serializer Spark is set to use. */
public final class Shared<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1;

  private final Broadcast<Holder<T>> broadcast;

  public Shared(Cluster cluster, T value) {
    broadcast = cluster.spark().broadcast(new Holder<>(value));
  }

  public T get() {
    return broadcast.value().value;
  }

  /** Has Kryo fall back on Java's serialization, since it cannot rebuild immutable collections. */
  @DefaultSerializer(JavaSerializer.class)
  private static final class Holder<T extends Serializable> implements Serializable {
    private static final long serialVersionUID = 1;

    final T value;

    Holder(T value) {
      this.value = value;
    }
  }
}
