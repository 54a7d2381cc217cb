problems: [two-storey-frame.yaml, elastic-curve.yaml, cantilever-equations.yaml]
