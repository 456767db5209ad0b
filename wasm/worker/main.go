//go:build js

// Command worker answers the calls of package protocol in a Web Worker, which
// web/src/solver/worker.ts starts. Each worker holds one problem, and runs all its starts:
// a second worker would need its own copy of the hypergraph, which doubles the memory.
package main

import (
	"context"
	"fmt"
	"reflect"
	"runtime/debug"
	"syscall/js"
	"time"

	"github.com/lagrangian-lab/lagrangian/internal/experiment"
	"github.com/lagrangian-lab/lagrangian/internal/lab"
	"github.com/lagrangian-lab/lagrangian/internal/teach"
	"github.com/lagrangian-lab/lagrangian/internal/workspace"
	"github.com/lagrangian-lab/lagrangian/wasm/bridge"
	"github.com/lagrangian-lab/lagrangian/wasm/protocol"
)

// worker is the state that the calls share.
type worker struct {
	problem *lab.Problem
	session *workspace.Session // the problem under the options last given to "solve"
	sliders *teach.Sliders
	rows    []lab.LineResult // of the last list that was solved
	runner  experiment.Runner
}

func (w *worker) calls() protocol.Calls {
	return protocol.Calls{
		Catalogue: catalogue, Load: w.load, Inspect: inspect, Edit: w.edit, Export: w.export,
		Check: w.check, Solve: w.solve, Search: w.search, AddRun: w.addRun,
		Frame: w.frame, PointFrame: w.pointFrame, Vertex: w.vertex, Table: w.table,
		Each: w.each, EachCSV: w.eachCSV,
		Explain: w.explain, Proof: w.proof, Corners: w.corners, Slice: w.slice, Path: w.path, SlicePoint: w.slicePoint,
		MoveSliders: w.moveSliders, SliderPoint: w.sliderPoint, Compare: w.compare, Rate: rate,
		Experiments: experiments, Experiment: w.experiment,
	}
}

func main() {
	// WebAssembly never returns memory, so collect harder as the heap grows large.
	debug.SetMemoryLimit(280 << 20)
	handlers, calls := map[string]reflect.Value{}, reflect.ValueOf(new(worker).calls())
	for i := range calls.NumField() {
		handlers[calls.Type().Field(i).Tag.Get("json")] = calls.Field(i)
	}
	running := map[int]context.CancelFunc{}
	js.Global().Set("request", js.FuncOf(func(_ js.Value, args []js.Value) any {
		id, method, params := args[0].Int(), args[1].String(), args[2]
		if method == "cancel" {
			if cancel, ok := running[id]; ok {
				cancel()
			}
			return nil
		}
		ctx, cancel := context.WithCancel(context.Background())
		running[id] = cancel
		go func() {
			defer cancel()
			defer delete(running, id)
			result, err := serve(newYielding(ctx), method, handlers[method], params, func(event any) { post(id, "event", event) })
			if err != nil {
				post(id, "error", describe(err))
			} else {
				post(id, "result", result)
			}
		}()
		return nil
	}))
	post(0, "ready", nil)
	select {}
}

// serve runs a protocol.Call or a protocol.Job.
func serve(ctx context.Context, method string, handler reflect.Value, params js.Value, send func(event any)) (result any, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the solver failed in %s: %v", method, cause)
		}
	}()
	decoded := reflect.New(handler.Type().In(1))
	if err := bridge.FromJS(params, decoded.Interface()); err != nil {
		return nil, fmt.Errorf("%s: %w", method, err)
	}
	args := []reflect.Value{reflect.ValueOf(ctx), decoded.Elem()}
	if handler.Type().NumIn() > len(args) {
		args = append(args, reflect.MakeFunc(handler.Type().In(2), func(event []reflect.Value) []reflect.Value {
			send(event[0].Interface())
			return nil
		}))
	}
	returned := handler.Call(args)
	err, _ = returned[1].Interface().(error)
	return returned[0].Interface(), err
}

func post(id int, kind string, value any) {
	js.Global().Call("reply", id, kind, bridge.ToJS(value))
}

func duration(seconds float64) time.Duration {
	return time.Duration(seconds * float64(time.Second))
}
