package format

import (
	"errors"
	"fmt"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// SizeCount is the number of distinct edges of one size.
type SizeCount struct{ Size, Edges int }

// MixedSizesError reports edges of several sizes. [Options.R] chooses one.
type MixedSizesError struct {
	Counts  []SizeCount // by ascending size
	Choices []Reading   // the commonest size, and then all sizes together, as far as they give a problem
}

func (e *MixedSizesError) Error() string {
	return "the edges have several sizes (" + listSizes(e.Counts) + "): choose r"
}

func listSizes(counts []SizeCount) string {
	const shown = 20
	var parts []string
	for _, c := range counts[:min(len(counts), shown)] {
		parts = append(parts, fmt.Sprintf("%d of size %d", c.Edges, c.Size))
	}
	if len(counts) > shown {
		parts = append(parts, "and "+text.Count(len(counts)-shown, "larger size"))
	}
	return strings.Join(parts, ", ")
}

// AmbiguousError reports an input whose meaning the options and the evidence do not settle.
// The Options of each choice settle it.
type AmbiguousError struct {
	Cause   error // why the input is not a plain list of edges; may be nil
	Choices []Reading
}

func (e *AmbiguousError) Error() string {
	question := "the input can be read in more than one way: choose one"
	if len(e.Choices) == 1 {
		question = "the input has one reading, which needs to be confirmed"
	}
	if e.Cause == nil {
		return question
	}
	return fmt.Sprintf("%v. T%s", e.Cause, question[1:])
}

func (e *AmbiguousError) Unwrap() error { return e.Cause }

// SyntaxError reports input that breaks the rules of its format, or a limit.
type SyntaxError struct {
	Line  int // from 1; 0 where the fault has no line, as in binary data
	Cause string
}

func (e *SyntaxError) Error() string { return (*text.SyntaxError)(e).Error() }

// ManyGraphsError reports a file of several graphs or sheets. [Options.Index] chooses one.
type ManyGraphsError struct{ Count int }

func (e *ManyGraphsError) Error() string { return (*draft.ManyGraphsError)(e).Error() }

// explained is an error with more words than the one that callers can act on.
type explained struct {
	message string
	error
}

func (e explained) Error() string { return e.message }
func (e explained) Unwrap() error { return e.error }

// exported gives a reader's error the type that this package declares for it.
func exported(err error) error {
	var public error
	if syntax, ok := errors.AsType[*text.SyntaxError](err); ok {
		public = (*SyntaxError)(syntax)
	} else if many, ok := errors.AsType[*draft.ManyGraphsError](err); ok {
		public = (*ManyGraphsError)(many)
	} else {
		return err
	}
	if public.Error() != err.Error() {
		return explained{err.Error(), public}
	}
	return public
}
