package format

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
)

// source is an input, decompressed, with the options that the caller gave.
type source struct {
	data    string
	options Options
}

// outcome is a reading, with the problem that it gives or the reason why it gives none.
type outcome struct {
	draft *draft.Draft
	file  *File
	err   error
}

// list returns the valid readings of the input, best first.
func (s source) list(in *draft.Input) ([]outcome, error) {
	in.Options, in.Data = draft.Options(s.options), s.data
	d, err := parse(in)
	drafts, several := errors.AsType[draft.Readings](err)
	if err == nil {
		drafts = draft.Readings{d}
	} else if !several {
		return nil, err
	}
	if s.options.Index > 1 && !drafts[0].Indexed {
		return nil, fmt.Errorf("the input holds one graph, so there is no graph %d", s.options.Index)
	}
	slices.SortStableFunc(drafts, func(a, b *draft.Draft) int { return cmp.Compare(a.Rank, b.Rank) })
	outcomes := make([]outcome, len(drafts))
	for i, d := range drafts {
		pinned := s.options.with(Options(d.Pinned)).with(Options{Format: d.Format})
		outcomes[i].draft = d
		outcomes[i].file, outcomes[i].err = finish(d, pinned)
	}
	return outcomes, nil
}

// choose is the one place that chooses among readings. The readers have applied the caller's options,
// and ranked what is left by the evidence. It reports false if the user has to be asked.
func choose(outcomes []outcome, r int) (outcome, bool) {
	best := withRank(outcomes, draft.Likely)
	if len(best) == 0 && r != 0 {
		best = withRank(outcomes, draft.Possible)
	}
	if len(best) == 0 {
		return outcome{}, false
	}
	for _, other := range best[1:] {
		if best[0].err != nil || other.err != nil || fingerprint(best[0].file.Graph) != fingerprint(other.file.Graph) {
			return outcome{}, false
		}
	}
	return best[0], true
}

// withRank leaves out the readings that have no edge of the chosen size.
func withRank(outcomes []outcome, rank draft.Rank) []outcome {
	return slices.DeleteFunc(slices.Clone(outcomes), func(o outcome) bool {
		return o.draft.Rank != rank || errors.Is(o.err, errNoSuchSize)
	})
}

// read gives the chosen reading, or an error that lists the choices.
func (s source) read(in *draft.Input) (*File, error) {
	outcomes, err := s.list(in)
	if err != nil {
		return nil, exported(err)
	}
	chosen, ok := choose(outcomes, s.options.R)
	if !ok {
		if choices := s.choices(outcomes); len(choices) > 0 {
			return nil, &AmbiguousError{Cause: exported(cause(outcomes)), Choices: choices}
		}
		// Every reading has failed.
		if chosen = outcomes[0]; chosen.draft.Rank == draft.Doubtful {
			chosen.err = cmp.Or(chosen.draft.Doubt, chosen.err)
		}
	}
	if mixed, ok := errors.AsType[*MixedSizesError](chosen.err); ok {
		mixed.Choices = s.bySize(chosen.draft, mixed, Options{}, map[uint64]bool{})
	}
	if chosen.err == nil {
		chosen.file.Offers = s.offers(chosen)
	}
	return chosen.file, exported(chosen.err)
}

// cause says why the input was not simply read, if there is more to say than that its readings differ.
func cause(outcomes []outcome) error {
	if first := outcomes[0]; first.draft.Rank == draft.Likely && errors.Is(first.err, errNoSuchSize) {
		return first.err
	}
	return outcomes[0].draft.Doubt
}

// choices describes the readings that give different problems.
func (s source) choices(outcomes []outcome) []Reading {
	var choices []Reading
	seen := map[uint64]bool{}
	for _, o := range outcomes {
		p := o.draft.Pinned
		selecting := Options{Table: p.Table, Header: p.Header, Columns: p.Columns, R: p.R, Pattern: p.Pattern, Weighted: p.Weighted}
		if p.Table == draft.Incidence || p.EdgesIn == "columns" {
			selecting.EdgesIn = p.EdgesIn
		}
		if p.Format != "" {
			selecting = Options{Format: p.Format}
		}
		if mixed, ok := errors.AsType[*MixedSizesError](o.err); ok && s.options.R == 0 {
			choices = append(choices, s.bySize(o.draft, mixed, selecting, seen)...)
		} else if o.err == nil && isNew(o.file, seen) {
			choices = append(choices, s.withFlags(o.file, selecting))
		}
	}
	return choices
}

// isNew reports a problem that no earlier choice gives, and adds it to those seen.
func isNew(file *File, seen map[uint64]bool) bool {
	sum := fingerprint(file.Graph)
	known := seen[sum]
	seen[sum] = true
	return !known
}

// bySize offers the commonest size of edge, and then all sizes together.
func (s source) bySize(d *draft.Draft, mixed *MixedSizesError, selecting Options, seen map[uint64]bool) []Reading {
	commonest := slices.MaxFunc(mixed.Counts, func(a, b SizeCount) int { return cmp.Compare(a.Edges, b.Edges) })
	var choices []Reading
	for _, more := range []Options{{R: commonest.Size}, {Mixed: true}} {
		if more.R != 1 && (!more.Mixed || s.options.R == 0) {
			if file := s.try(d, more); file != nil && isNew(file, seen) {
				choices = append(choices, s.withFlags(file, selecting.with(more)))
			}
		}
	}
	return choices
}

// offers lists the other problems that the source's weights, repeats and sizes would give.
func (s source) offers(chosen outcome) []Reading {
	var offers []Reading
	unused := chosen.file.unused
	for _, more := range []Options{{Weighted: unused.Weighted}, {Pattern: unused.Pattern}, {Mixed: unused.Mixed}} {
		if more == (Options{}) {
			continue
		}
		other := s
		if more.Mixed {
			other.options.R = 0
		}
		if file := other.try(chosen.draft, more); file != nil && file.Graph.M() > 0 && fingerprint(file.Graph) != fingerprint(chosen.file.Graph) {
			offers = append(offers, other.withFlags(file, more))
		}
	}
	return offers
}

// These keep the trying of choices cheap beside the reading itself.
const (
	maxTriedEdges = 100_000 // for a problem other than an r-graph, whose weights are exact fractions
	maxTriedBytes = 1 << 20 // for reading the whole input again
)

// try reads again with a draft's options and some more. It returns nil if they give no problem.
func (s source) try(d *draft.Draft, more Options) *File {
	s.options = s.options.with(Options(d.Pinned)).with(more).with(Options{Format: d.Format})
	if more.R != 0 { // which only selects among the draft's edges
		file, _ := finish(d, s.options)
		return file
	}
	if len(d.Ends) > maxTriedEdges {
		return nil
	}
	return s.quietly()
}

// quietly reads without trying any choices. It returns nil if that takes a question or fails.
func (s source) quietly() *File {
	outcomes, _ := s.list(&draft.Input{})
	chosen, _ := choose(outcomes, s.options.R)
	return chosen.file
}

// withFlags gives a reading the few flags that should select it, if they do, and otherwise all of its options.
func (s source) withFlags(file *File, selecting Options) Reading {
	reading := file.Reading
	reading.Flags = reading.Options.flags()
	if len(s.data) > maxTriedBytes {
		return reading
	}
	for _, more := range []Options{{}, {Hash: reading.Options.Hash}, {Separator: reading.Options.Separator}} {
		trial := source{s.data, s.options.with(selecting).with(more)}
		if got := trial.quietly(); got != nil && fingerprint(got.Graph) == fingerprint(file.Graph) {
			reading.Flags = trial.options.flags()
			break
		}
	}
	return reading
}
