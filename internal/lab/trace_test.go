package lab

import (
	"testing"
	"time"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/testkit"
	"github.com/lagrangian-lab/lagrangian/solver/certify"
)

func TestTheTraceBelongsToTheSearchThatGaveTheBound(t *testing.T) {
	problem := &Problem{Graph: testkit.Must(testkit.Problem(hypergraph.Pattern, "112 223 331 123"))}
	outcome, err := RunStarts(t.Context(), problem, DefaultOptions(), nil)
	if err != nil {
		t.Fatal(err)
	}
	// The second search is made to look unfinished. The last has no time, so the second's bound stays.
	for _, budget := range []time.Duration{0, time.Hour, 0} {
		if outcome = outcome.Search(t.Context(), budget, nil); budget > 0 {
			outcome.Answer.Proof, outcome.Answer.Lambda = certify.Unproved, 0
			outcome.Answer.Upper, outcome.Trace.Bounds[len(outcome.Trace.Bounds)-1].Rounded = 0.1, 0.1
		}
		if bounds := outcome.Trace.Bounds; bounds[len(bounds)-1].Rounded != outcome.Answer.Upper {
			t.Errorf("after %v the trace ends on %v, and the answer has %v", budget, bounds[len(bounds)-1].Rounded, outcome.Answer.Upper)
		}
	}
	if outcome.Answer.Upper != 0.1 {
		t.Errorf("the bound is %v, not that of the earlier search", outcome.Answer.Upper)
	}
}
