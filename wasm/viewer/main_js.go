// Command viewer draws the stage, inside an iframe of the page.
//
// The frame's script provides a global named host, and the viewer hands it the
// functions below. Package protocol/viewer declares their arguments, and
// web/src/stage/frame.ts lists the functions of both sides.
package main

import (
	"context"
	"runtime/debug"
	"sync"
	"syscall/js"
	"time"

	"github.com/lagrangian-lab/lagrangian/internal/vector"
	"github.com/lagrangian-lab/lagrangian/render"
	"github.com/lagrangian-lab/lagrangian/render/scene"
	"github.com/lagrangian-lab/lagrangian/wasm/bridge"
	messages "github.com/lagrangian-lab/lagrangian/wasm/protocol/viewer"
)

type viewer struct {
	sync.Mutex
	host       js.Value
	scene      *scene.Scene
	settings   scene.Settings
	game       *render.Game
	recording  *vector.Stage
	cancelLoad context.CancelFunc
}

func main() {
	// Memory is never given back in WebAssembly, and a collection here is quick: the heap is a few large arrays.
	debug.SetGCPercent(40)
	v := &viewer{host: js.Global().Get("host"), cancelLoad: func() {}}
	v.scene = scene.New(v.labelWidth)
	v.game = &render.Game{
		Scene: v.scene,
		Lock:  v,
		OnDraw: func(overlay scene.Overlay, took time.Duration) {
			v.host.Call("drew", bridge.ToJS(overlay), took.Seconds()*1000)
		},
		OnRest: func() { v.host.Call("rested") },
	}
	v.host.Call("ready", map[string]any{
		"ramp":      bridge.ToJS(scene.Ramp()),
		"configure": method(v, func(s scene.Settings) any { v.settings = s; v.scene.Configure(s); return nil }),
		"handle":    method(v, func(in scene.Input) any { return v.scene.Handle(in) }),
		"load":      method(v, v.load),
		"setFrame":  method(v, func(f scene.Frame) any { return v.scene.SetFrame(f) == nil }),
		"capture":   method(v, v.capture),
		"figure":    method(v, v.figure),

		"startRecording": method(v, v.startRecording),
		"recordFrame":    method(v, v.recordFrame),
		"endRecording":   method(v, v.endRecording),
	})
	if err := v.game.Run(); err != nil {
		v.host.Call("failed", err.Error())
	}
}

// method makes a JavaScript function of one argument.
func method[T any](v *viewer, call func(T) any) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		var argument T
		if err := bridge.FromJS(args[0], &argument); err != nil {
			v.host.Call("failed", err.Error())
			return nil
		}
		v.Lock()
		defer v.Unlock()
		return bridge.ToJS(call(argument))
	})
}

// load prepares a hypergraph in slices, since the frame shares the page's thread. A later call cancels it.
func (v *viewer) load(request messages.SceneRequest) any {
	v.cancelLoad()
	ctx, cancel := context.WithCancel(context.Background())
	v.cancelLoad = cancel
	prepare := v.scene.Load(request.Geometry, request.KeepView)
	go func() {
		show, err := prepare(&yielding{Context: ctx, since: time.Now()})
		v.Lock()
		defer v.Unlock()
		switch {
		case ctx.Err() != nil:
		case err != nil:
			v.host.Call("failed", err.Error())
		default:
			show()
			v.host.Call("loaded", request.Ticket)
		}
	}()
	return nil
}

// yielding is a context whose Err gives way to the page when a slice of time is used up.
type yielding struct {
	context.Context
	since time.Time
	polls int
}

func (s *yielding) Err() error {
	// Reading the clock is a call to JavaScript.
	if s.polls++; s.polls%8 == 0 && time.Since(s.since) > 10*time.Millisecond {
		// A timer would not do: Go runs one that falls due without returning to the browser.
		resumed := make(chan struct{})
		resume := js.FuncOf(func(js.Value, []js.Value) any { close(resumed); return nil })
		js.Global().Call("soon", resume)
		<-resumed
		resume.Release()
		s.since = time.Now()
	}
	return s.Context.Err()
}
