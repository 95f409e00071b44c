package dev.arris.io.laz;

import org.jspecify.annotations.Nullable;

/** One model for each context, made on first use, since most contexts never occur. */
final class SymbolModels {
  private final @Nullable SymbolModel[] models;
  private final int symbols;

  SymbolModels(int contexts, int symbols) {
    this.models = new SymbolModel[contexts];
    this.symbols = symbols;
  }

  SymbolModel get(int context) {
    SymbolModel model = models[context];
    if (model == null) {
      model = new SymbolModel(symbols);
      models[context] = model;
    }
    return model;
  }
}
