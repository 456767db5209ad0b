// Package sheet reads a sheet of an Excel (.xlsx) or OpenDocument (.ods) workbook, or an HTML table, as a grid of cells.
// What the cells mean is left to the readings of a table.
package sheet

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/table"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// Read reads the sheet that Options.Index chooses, or else the only visible one that holds anything.
func Read(in *draft.Input) (*draft.Draft, error) {
	sheets, err := readWorkbook(in.Data, in.Index)
	if err != nil {
		return nil, err
	}
	for _, s := range sheets {
		in.Sheets = append(in.Sheets, s.name)
	}
	index, err := choose(sheets, in.Index)
	if err != nil {
		return nil, err
	}
	return sheets[index-1].readings(in, len(sheets), index)
}

// readings lists the readings of a sheet, which has the given index among so many.
func (s *sheet) readings(in *draft.Input, sheets, index int) (*draft.Draft, error) {
	d, err := s.read(in)
	drafts, _ := errors.AsType[draft.Readings](err)
	if err == nil {
		drafts = draft.Readings{d}
	}
	if len(s.unusable) > 0 {
		if drafts, err = s.avoidUnusable(drafts, in); err != nil {
			return nil, err
		}
	}
	if len(drafts) == 0 {
		return nil, err
	}
	for _, d := range drafts {
		if d.Indexed = true; sheets > 1 {
			d.Pinned.Index = index
			d.Addf("Read sheet %d of %d, %s.", index, sheets, text.Quote(s.name))
		}
	}
	return nil, drafts
}

// avoidUnusable keeps the readings that need none of the cells without a value. An error changes the type of its
// column, so only a column's name or the user's choice can show that the column is not needed.
func (s *sheet) avoidUnusable(drafts draft.Readings, in *draft.Input) (kept draft.Readings, err error) {
	columns := slices.Sorted(maps.Keys(s.unusable))
	for _, d := range drafts {
		named := in.Columns != "" || d.Pinned.Header != nil && *d.Pinned.Header > 0 && d.Rank == draft.Likely
		needed := slices.IndexFunc(columns, func(c int) bool {
			return !named || c >= len(d.Roles) || d.Roles[c] != "ignored" && (d.Roles[c] != "weight" || in.Weighted)
		})
		if needed < 0 {
			kept = append(kept, d)
		} else if d.Rank == draft.Likely {
			return nil, s.unusable[columns[needed]]
		}
	}
	if len(kept) == 0 {
		return nil, s.unusable[columns[0]]
	}
	return kept, nil
}

// choose gives the number of the sheet to read. Sheets are counted from 1 in the workbook's order, hidden ones too.
func choose(sheets []*sheet, index int) (int, error) {
	switch {
	case index > len(sheets):
		return 0, text.Faultf(0, "the workbook has %s, so there is no sheet %d", text.Count(len(sheets), "sheet"), index)
	case index > 0 && len(sheets[index-1].rows) == 0:
		return 0, text.Faultf(0, "the sheet %s is empty", text.Quote(sheets[index-1].name))
	case index > 0:
		return index, nil
	}
	var visible []int
	var filled []string
	for i, s := range sheets {
		switch name := fmt.Sprintf("%d is %s", i+1, text.Quote(s.name)); {
		case len(s.rows) == 0:
		case s.hidden:
			filled = append(filled, name+" (hidden)")
		default:
			visible, filled = append(visible, i+1), append(filled, name)
		}
	}
	switch {
	case len(visible) == 1:
		return visible[0], nil
	case len(filled) == 0:
		return 0, text.Faultf(0, "the workbook is empty")
	}
	return 0, &manySheetsError{draft.ManyGraphsError{Count: len(sheets)}, filled[:min(len(filled), 20)]}
}

// manySheetsError is a [draft.ManyGraphsError] that speaks of sheets.
type manySheetsError struct {
	many  draft.ManyGraphsError
	names []string
}

func (e *manySheetsError) Error() string {
	return "the workbook has several sheets: choose one by its index, where " + strings.Join(e.names, ", ")
}

func (e *manySheetsError) Unwrap() error { return &e.many }

// read hands the cells to the readings of a table.
func (s *sheet) read(in *draft.Input) (*draft.Draft, error) {
	var grid table.Grid
	for _, r := range s.rows {
		for _, value := range r.cells {
			if err := grid.Add(r.number, value); err != nil {
				return nil, err
			}
		}
		grid.EndRow(r.number)
	}
	return grid.Read(in)
}
