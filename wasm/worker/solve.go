//go:build js

package main

import (
	"context"
	"time"

	"github.com/lagrangian-lab/lagrangian/internal/workspace"
	"github.com/lagrangian-lab/lagrangian/solver"
	"github.com/lagrangian-lab/lagrangian/solver/certify"
	"github.com/lagrangian-lab/lagrangian/wasm/protocol"
)

const batchPeriod = 200 * time.Millisecond

func (w *worker) check(_ context.Context, text map[string]string) (protocol.Options, error) {
	o, err := workspace.ParseOptions(text)
	if err != nil {
		return protocol.Options{}, err
	}
	n := 1
	if w.problem != nil {
		n = max(n, w.problem.Graph.N())
	}
	s := o.Settings.WithDefaults(n)
	return protocol.Options{
		Method: s.Method.String(), Starts: o.Starts, Search: o.Search.Seconds(), Eta: s.Eta, Beta: s.Beta,
		FirstStep: s.FirstStep, MinStep: s.MinStep, MaxStep: s.MaxStep, Tolerance: s.Tolerance, MaxIterations: s.MaxIterations,
	}, nil
}

func (w *worker) solve(ctx context.Context, text map[string]string, send func(workspace.Trace)) (best int, err error) {
	o, err := workspace.ParseOptions(text)
	if err != nil {
		return 0, err
	}
	w.session = workspace.NewSession(w.problem, o)
	// Runs go in batches, since a message and the redraw it causes cost more than a quick run.
	var batch []workspace.Trace
	sent := time.Now()
	flush := func() {
		for _, run := range batch {
			send(run)
		}
		batch, sent = nil, time.Now()
	}
	defer flush()
	return w.session.RunStarts(ctx, func(run workspace.Trace) {
		if batch = append(batch, run); time.Since(sent) > batchPeriod {
			flush()
		}
	})
}

func (w *worker) search(ctx context.Context, seconds float64, send func(protocol.SearchProgress)) (workspace.Answer, error) {
	return w.session.Search(ctx, duration(seconds), func(p certify.Progress) {
		send(protocol.SearchProgress{Lower: p.Lower, Upper: p.Upper, Phase: p.Phase, Seconds: p.Elapsed.Seconds()})
	})
}

func (w *worker) addRun(ctx context.Context, p workspace.Point) (workspace.Trace, error) {
	return w.session.AddRun(ctx, p.Vertices, p.Weights)
}

func (w *worker) frame(ctx context.Context, request workspace.FrameRequest) (workspace.Frame, error) {
	return w.session.Frame(ctx, request)
}

func (w *worker) pointFrame(_ context.Context, p workspace.Point) (workspace.Frame, error) {
	return workspace.NewFrame(w.problem, solver.Point(p)), nil
}

func (w *worker) vertex(ctx context.Context, p protocol.VertexRequest) (workspace.VertexRow, error) {
	return w.session.Vertex(ctx, p.IterateID, p.Vertex)
}

func (w *worker) table(ctx context.Context, p protocol.TableRequest) (workspace.TablePage, error) {
	return w.session.Table(ctx, p.IterateID, p.TableQuery)
}
