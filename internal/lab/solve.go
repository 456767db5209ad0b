package lab

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/lagrangian-lab/lagrangian/internal/proof"
	"github.com/lagrangian-lab/lagrangian/solver"
	"github.com/lagrangian-lab/lagrangian/solver/certify"
)

// Watcher is told of a solve's progress. Either function may be nil.
type Watcher struct {
	OnRun    func(solver.Run)
	OnSearch func(certify.Progress)
}

// Outcome is all that a solve found.
type Outcome struct {
	Problem *Problem
	Options Options
	Starts  solver.Result
	Answer  certify.Result
	Trace   *proof.Trace // of the search that gave the answer its bound
	Elapsed time.Duration
	// Interrupted is set if the user stopped the starts or the search.
	Interrupted bool

	startsInterrupted bool
}

// Solve runs GPA from every start, then searches and proves within the budget.
// If ctx is cancelled it returns the best so far, with true bounds.
func Solve(ctx context.Context, problem *Problem, o Options, watcher Watcher) (*Outcome, error) {
	outcome, err := RunStarts(ctx, problem, o, watcher.OnRun)
	if err != nil {
		return nil, err
	}
	return outcome.Search(ctx, o.Search, watcher.OnSearch), nil
}

// RunStarts is the first half of Solve: it runs GPA from every start. onRun may be nil.
func RunStarts(ctx context.Context, problem *Problem, o Options, onRun func(solver.Run)) (*Outcome, error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	began := time.Now()
	starts, err := solver.Solve(ctx, problem.Graph, solver.Options{Settings: o.Settings, Starts: o.Starts, Seed: o.Seed, OnRun: onRun})
	if err != nil {
		return nil, err
	}
	starts.Best = sparsestBest(starts)
	return &Outcome{Problem: problem, Options: o, Starts: starts, Elapsed: time.Since(began), startsInterrupted: ctx.Err() != nil}, nil
}

// sparsestBest picks, of the runs that tie with the best, the one on the fewest vertices.
func sparsestBest(starts solver.Result) int {
	sparsest := starts.Best
	for i, run := range starts.Runs {
		best := starts.Runs[starts.Best]
		ties := run.Stop == best.Stop && math.Abs(run.Value-best.Value) <= 1e-12*math.Abs(best.Value)
		if ties && len(run.Point.Vertices) < len(starts.Runs[sparsest].Point.Vertices) {
			sparsest = i
		}
	}
	return sparsest
}

// Search is the second half of Solve. It returns the outcome after one more search. It keeps the better of
// each bound, because a longer search that is stopped early may know less.
func (o Outcome) Search(ctx context.Context, budget time.Duration, onSearch func(certify.Progress)) *Outcome {
	began := time.Now()
	earlier := o.Answer
	// The first of equal runs gives the answer, and the page plays the best, so it goes first.
	runs := slices.Clone(o.Starts.Runs)
	if len(runs) > 0 {
		runs[0], runs[o.Starts.Best] = runs[o.Starts.Best], runs[0]
	}
	trace, minimize := new(proof.Trace), o.Problem.Graph.Minimizes()
	latest := certify.Certify(proof.WithTrace(ctx, trace), o.Problem.Graph, runs, certify.Options{Budget: budget, Seed: o.Options.Seed, Progress: onSearch})
	if o.Answer = latest; latest.Proof == certify.Unproved && earlier.Reason != "" {
		o.Answer = combined(latest, earlier, minimize)
	}
	if minimize && o.Answer.Lower == latest.Lower || !minimize && o.Answer.Upper == latest.Upper {
		o.Trace = trace
	}
	o.Options.Search = budget
	o.Elapsed += time.Since(began)
	o.Interrupted = (o.startsInterrupted || ctx.Err() != nil) && o.Answer.Proof == certify.Unproved
	return &o
}

// combined takes the better point and the tighter bound of two searches.
func combined(a, b certify.Result, minimize bool) certify.Result {
	sign, bound := 1.0, func(r *certify.Result) *float64 { return &r.Upper }
	if minimize {
		sign, bound = -1, func(r *certify.Result) *float64 { return &r.Lower }
	}
	better, tighter := a, a
	if sign*b.Lambda > sign*a.Lambda {
		better = b
	}
	if sign**bound(&b) < sign**bound(&a) {
		tighter = b
	}
	// Bounds that meet only across two searches have no single argument to show.
	if sign*(*bound(&tighter)-better.Lambda) > 1e-9*math.Abs(better.Lambda) {
		*bound(&better), better.Reason = *bound(&tighter), tighter.Reason
	}
	return better
}
