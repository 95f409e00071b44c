package dev.arris.operator;

/** Takes keyed values. A value must not be changed after it has been emitted. */
public interface Emitter<V> {
  void emit(long key, V value);
}
