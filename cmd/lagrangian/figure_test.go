package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func drawn(t *testing.T, name, stdin string, args ...string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	got := execute(t.Context(), stdin, append([]string{"solve", "--figure", path}, args...)...)
	text, err := os.ReadFile(path)
	if err != nil || got.status != done || !strings.Contains(got.stdout, "λ") {
		t.Fatalf("%v: %v, %+v", args, err, got)
	}
	return string(text)
}

func TestFigureShowsTheAnswer(t *testing.T) {
	const edges = "Ann,Bob\nBob,Cy\nAnn,Cy\nCy,a_name_that_is_far_too_long\n"
	svg := drawn(t, "a.SVG", edges, "-", "--header", "0", "--table", "edges")
	mustSay(t, svg, `font-weight="bold">Ann<`, ">a_name_that_…oo_long<", ">0.5<")
	if got := strings.Count(svg, `font-weight="bold"`); got != 2*3 {
		t.Errorf("%d texts are bold, with their halos", got)
	}
	mustSay(t, drawn(t, "a.tex", "x*y - 3/4 y^2", "-"), `\begin{tikzpicture}`, `{\textbf{x}}`, `\(-\)3/4`)
	if a, b := drawn(t, "a.svg", "", "spiked-sphere:1"), drawn(t, "b.svg", "", "spiked-sphere:1"); a != b {
		t.Error("two figures of one answer differ")
	}
	mustSay(t, drawn(t, "empty.svg", "", "3:"), "</svg>")
}

func TestATangleIsDrawnAsAMatrixWithAllItsWeight(t *testing.T) {
	svg := drawn(t, "a.svg", "", "complete:50,2")
	if mustSay(t, svg, ">share of w<", ">Part of the matrix of 1,225 edges<"); strings.Count(svg, ">0.020<") != 50 {
		t.Errorf("%d rows have their weight", strings.Count(svg, ">0.020<"))
	}
	mustSay(t, drawn(t, "a.tex", "", "toy", "--stage", "matrix"), `{25\%}`)
	if strings.Contains(drawn(t, "a.svg", "", "complete:50,2", "--stage", "drawing"), "share") {
		t.Error("--stage drawing gives the matrix")
	}
}

func TestFigureIsRefusedWithItsCause(t *testing.T) {
	folder := t.TempDir()
	path, source := filepath.Join(folder, "a.svg"), filepath.Join(folder, "sets.tex")
	if err := os.WriteFile(source, []byte(`\{12, 23\}`), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		cause  string
		status int
		args   []string
	}{
		{"ends in .svg or .tex", badUsage, []string{"toy", "--figure", filepath.Join(folder, "a.png")}},
		{"ends in .svg or .tex", badUsage, []string{"toy", "--figure", ""}},
		{"would overwrite the source", badUsage, []string{source, "--figure", source}},
		{"name the same file", badUsage, []string{"toy", "--figure", path, "--certificate", path}},
		{"[each figure]", badUsage, []string{source, "--each", "--figure", path}},
		{"drawing or matrix", badUsage, []string{"toy", "--figure", path, "--stage", "table"}},
		{"needs --figure", badUsage, []string{"toy", "--stage", "matrix"}},
		{"no such file", badInput, []string{"toy", "--figure", filepath.Join(path, "inside.svg")}},
	} {
		got := execute(t.Context(), "", append([]string{"solve"}, c.args...)...)
		if mustSay(t, got.stderr, c.cause); got.status != c.status {
			t.Errorf("%s: the exit status is %d, want %d", c.cause, got.status, c.status)
		}
	}
}
