description: Compiles text templates to C
dependencies:
  idf: ">=5.0"
