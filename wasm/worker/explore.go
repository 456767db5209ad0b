//go:build js

package main

import (
	"context"
	"errors"

	"github.com/lagrangian-lab/lagrangian/internal/experiment"
	"github.com/lagrangian-lab/lagrangian/internal/proof/steps"
	"github.com/lagrangian-lab/lagrangian/internal/teach"
	"github.com/lagrangian-lab/lagrangian/internal/workspace"
	"github.com/lagrangian-lab/lagrangian/solver"
	"github.com/lagrangian-lab/lagrangian/wasm/protocol"
)

func (w *worker) replayFrom(start []float64) teach.Replay {
	return teach.Replay{Graph: w.problem.Graph, Settings: w.session.Options.Settings, Start: start}
}

func (w *worker) denseIterate(ctx context.Context, at workspace.IterateID) ([]float64, error) {
	point, err := w.session.Iterate(ctx, at)
	return point.Dense(w.problem.Graph.N()), err
}

func (w *worker) explain(ctx context.Context, at workspace.IterateID) (step protocol.Step, err error) {
	start, err := w.session.Start(at.Run)
	if err != nil {
		return step, err
	}
	if step.StepQuantities, err = teach.Explain(ctx, w.replayFrom(start), at.Iteration); err != nil {
		return step, err
	}
	step.ProjectionFrame, step.NextFrame = workspace.NewFrame(w.problem, step.Projection), workspace.NewFrame(w.problem, step.Next)
	return step, nil
}

func (w *worker) proof(context.Context, protocol.None) ([]steps.Step, error) {
	outcome, err := w.session.Outcome()
	if err != nil {
		return nil, err
	}
	return steps.Of(w.problem.Graph, outcome.Answer, outcome.Trace), nil
}

func (w *worker) corners(ctx context.Context, at workspace.IterateID) (teach.Corners, error) {
	x, err := w.denseIterate(ctx, at)
	if err != nil {
		return teach.Corners{}, err
	}
	return teach.ChooseCorners(w.problem.Graph, x)
}

func (w *worker) weightsAt(ctx context.Context, p protocol.SlicePoint) ([]float64, error) {
	if err := p.Corners.Check(w.problem.Graph.N()); err != nil {
		return nil, err
	}
	x, err := w.denseIterate(ctx, p.IterateID)
	if err != nil || p.Shares == nil {
		return x, err
	}
	return p.Corners.Moved(x, *p.Shares), nil
}

func (w *worker) slice(ctx context.Context, p protocol.SlicePoint) (teach.Slice, error) {
	x, err := w.weightsAt(ctx, p)
	if err != nil {
		return teach.Slice{}, err
	}
	return teach.NewSlice(w.problem.Graph, x, p.Corners), nil
}

func (w *worker) path(ctx context.Context, p protocol.SlicePoint) (protocol.Path, error) {
	start, err := w.weightsAt(ctx, p)
	if err != nil {
		return protocol.Path{}, err
	}
	path, err := teach.Follow(ctx, w.replayFrom(start), p.Corners)
	return protocol.Path{SlicePath: path, StartFrame: workspace.NewFrame(w.problem, solver.Sparse(start))}, err
}

func (w *worker) slicePoint(ctx context.Context, p protocol.SlicePoint) (workspace.Point, error) {
	x, err := w.weightsAt(ctx, p)
	return workspace.Point(solver.Sparse(x)), err
}

var errNoSliders = errors.New("the sliders have not been set up")

func (w *worker) moveSliders(ctx context.Context, change protocol.SliderChange) (state protocol.SliderState, err error) {
	if change.Sliders != nil {
		x, err := w.denseIterate(ctx, *change.Sliders)
		if err != nil {
			return state, err
		}
		w.sliders = teach.NewSliders(w.problem.Graph, x)
	}
	if w.sliders == nil {
		return state, errNoSliders
	}
	if change.From != nil {
		x, err := w.denseIterate(ctx, *change.From)
		if err != nil {
			return state, err
		}
		w.sliders.SetWeights(x)
	}
	if change.Level != nil {
		w.sliders.SetAll(*change.Level)
	}
	for _, move := range change.Moves {
		if err := w.sliders.Move(move.Vertex, move.Amount, move.Relative); err != nil {
			return state, err
		}
	}
	state.SliderValues = w.sliders.State()
	state.Frame = workspace.NewFrame(w.problem, state.Point)
	return state, nil
}

func (w *worker) sliderPoint(context.Context, protocol.None) (workspace.Point, error) {
	if w.sliders == nil {
		return workspace.Point{}, errNoSliders
	}
	return workspace.Point(w.sliders.State().Point), nil
}

func (w *worker) compare(ctx context.Context, p protocol.CompareRequest, send func(teach.MethodRun)) (protocol.None, error) {
	start, err := w.session.Start(p.Run)
	if err != nil {
		return nil, err
	}
	return nil, teach.Compare(ctx, w.replayFrom(start), duration(p.Seconds), send)
}

func rate(_ context.Context, residuals []float64) (teach.Rate, error) {
	return teach.FitRate(residuals), nil
}

func experiments(context.Context, protocol.None) ([]experiment.Table, error) {
	return experiment.Tables(), nil
}

func (w *worker) experiment(ctx context.Context, p protocol.ExperimentRequest) (experiment.Cell, error) {
	return w.runner.Run(ctx, p.Source, p.Method, duration(p.Limit))
}
