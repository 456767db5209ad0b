version: "2"
run:
  allow-parallel-runners: true
linters:
  default: standard
  enable: [depguard, errorlint, misspell, unconvert]
  settings:
    misspell:
      ignore-rules: [colour, colours]
    depguard:
      rules:
        ebiten-only-in-the-renderer:
          files: ["$all", "!${base-path}/render/*.go", "!${base-path}/wasm/viewer/*.go"]
          deny:
            - { pkg: github.com/hajimehoshi/ebiten, desc: only render and wasm/viewer import Ebiten }
        javascript-only-in-wasm:
          files: ["$all", "!${base-path}/wasm/**"]
          deny:
            - { pkg: syscall/js, desc: only wasm/ talks to JavaScript }
        hypergraph-comes-first:
          files: ["${base-path}/hypergraph/**", "!$test"]
          deny:
            - { pkg: github.com/lagrangian-lab/lagrangian/solver, desc: data flows from hypergraph to solver }
            - { pkg: github.com/lagrangian-lab/lagrangian/meshgen, desc: data flows from source to hypergraph }
            - { pkg: github.com/lagrangian-lab/lagrangian/internal/layout, desc: a hypergraph knows nothing of drawing }
            - { pkg: github.com/lagrangian-lab/lagrangian/render, desc: a hypergraph knows nothing of drawing }
            - { pkg: github.com/lagrangian-lab/lagrangian/internal/lab, desc: lab sits above the packages it joins }
        solver-sees-only-edges:
          files: ["${base-path}/solver/**", "!$test"]
          deny:
            - { pkg: github.com/lagrangian-lab/lagrangian/render, desc: the solver knows nothing of drawing }
            - { pkg: github.com/lagrangian-lab/lagrangian/internal/layout, desc: the solver knows nothing of drawing }
            - { pkg: github.com/lagrangian-lab/lagrangian/meshgen, desc: the solver never sees a family }
            - { pkg: github.com/lagrangian-lab/lagrangian/internal/lab, desc: lab sits above the packages it joins }
        renderer-does-not-solve:
          files: ["${base-path}/render/**", "${base-path}/internal/vector/*.go", "${base-path}/wasm/viewer/**", "${base-path}/wasm/protocol/viewer/**", "!$test"]
          deny:
            - { pkg: github.com/lagrangian-lab/lagrangian/solver, desc: the renderer knows nothing of solving }
            - { pkg: github.com/lagrangian-lab/lagrangian/internal/lab, desc: the renderer knows nothing of solving }
            - { pkg: github.com/lagrangian-lab/lagrangian/wasm/protocol$, desc: it links the solver; use wasm/protocol/viewer }
        only-the-page-has-a-workspace:
          files: ["$all", "!${base-path}/wasm/worker/*.go", "!${base-path}/wasm/protocol/*.go", "!${base-path}/cmd/lagrangian/figure.go", "!$test"]
          deny:
            - { pkg: github.com/lagrangian-lab/lagrangian/internal/workspace, desc: the pipeline does without it; the command needs it only to draw }
        worker-does-not-draw:
          files: ["${base-path}/wasm/worker/**", "${base-path}/wasm/protocol/*.go", "${base-path}/internal/**", "!${base-path}/internal/vector/*.go", "!$test"]
          deny:
            - { pkg: github.com/lagrangian-lab/lagrangian/render, desc: drawing belongs to the viewer }
            - { pkg: github.com/lagrangian-lab/lagrangian/internal/vector, desc: drawing belongs to the viewer }
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
