package main

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/lagrangian-lab/lagrangian/internal/lab"
	"github.com/lagrangian-lab/lagrangian/internal/vector"
	"github.com/lagrangian-lab/lagrangian/internal/workspace"
	"github.com/lagrangian-lab/lagrangian/render/scene"
)

const figureFlag, stageFlag = "figure", "stage"

// mostRows is how many rows of the matrix a figure grows to hold.
const mostRows = 60

var figureFormats = map[string]func(*vector.Stage) string{".svg": (*vector.Stage).SVG, ".tex": (*vector.Stage).TikZ}

// onPaper is the page's stage in the light theme, on white.
var onPaper = scene.Settings{
	Width: 720, Height: 560, Rem: 16, Tool: "orbit", Highlight: -1,
	Ground: [3]float32{1, 1, 1}, Accent: [3]float32{0x3f / 255.0, 0x4b / 255.0, 0xd1 / 255.0},
}

func figureFormat(path string) func(*vector.Stage) string {
	return figureFormats[strings.ToLower(filepath.Ext(path))]
}

func checkFigureFlags(command *cobra.Command) error {
	if flag := command.Flag(figureFlag); flag.Changed && figureFormat(flag.Value.String()) == nil {
		return errors.New("--figure needs the name of a file that ends in .svg or .tex")
	}
	switch flag := command.Flag(stageFlag); {
	case flag.Changed && flag.Value.String() != "drawing" && flag.Value.String() != "matrix":
		return errors.New("--stage must be drawing or matrix")
	case flag.Changed && !command.Flag(figureFlag).Changed:
		return errors.New("--stage needs --figure")
	}
	return nil
}

// writeFigure draws the hypergraph with the answer's weights, if that was asked for.
func writeFigure(command *cobra.Command, outcome *lab.Outcome) error {
	path := command.Flag(figureFlag).Value.String()
	if path == "" {
		return nil
	}
	stage, err := stageOf(command.Context(), outcome, command.Flag(stageFlag).Value.String())
	if err != nil {
		return err
	}
	return os.WriteFile(path, []byte(figureFormat(path)(stage)), 0o666)
}

// stageOf does what the page and its viewer do between them to show an answer.
func stageOf(ctx context.Context, outcome *lab.Outcome, kind string) (*vector.Stage, error) {
	problem := *outcome.Problem
	if _, err := workspace.Arrange(ctx, &problem, nil, 0); err != nil {
		return nil, err
	}
	data, frame := workspace.NewScene(&problem), workspace.NewFrame(&problem, outcome.Answer.Point)
	label := func(index int) string {
		if index >= data.N {
			return data.Terms.Labels[index-data.N]
		}
		return shortLabel(problem.Graph.Label(index))
	}
	width := func(index int) float32 { return onPaper.Rem * textWidth(label(index)) }
	settings := onPaper
	if settings.Matrix = kind == "matrix" || kind == "" && data.Tangled; settings.Matrix {
		// Paper does not scroll, so there is room for a row for each vertex with weight, and for the bars above them.
		rows := min(len(outcome.Answer.Point.Vertices), mostRows)
		settings.Height = max(settings.Height, (1.05*float32(rows)+11.5)*settings.Rem)
	}
	s := scene.New(width)
	s.Configure(settings)
	show, err := s.Load(scene.Data{R: data.R, Positions: data.Positions, Edges: data.Edges, Flat: data.Flat, Surface: data.Surface, Terms: data.Terms}, false)(ctx)
	if err != nil {
		return nil, err
	}
	show()
	subject := vector.Subject{Title: outcome.Report().Source, N: data.N, M: data.M, Surface: data.Surface}
	stage := &vector.Stage{Subject: subject, Scene: s, Settings: settings, Label: label, LabelWidth: width}
	return stage, s.SetFrame(scene.Frame{Weights: frame.Weights, Edges: frame.Edges, Terms: frame.Terms, Shares: &frame.Sum.Shares})
}

// shortLabel cuts a label as the page does, so that it does not cover the picture.
func shortLabel(label string) string {
	const longest = 20
	letters := []rune(strings.Join(strings.Fields(label), " "))
	if len(letters) > longest {
		return string(letters[:12]) + "…" + string(letters[len(letters)-7:])
	}
	return string(letters)
}

// textWidth estimates the width of bold type, in units of its size, since the reader's font is not known.
func textWidth(text string) (width float32) {
	for _, r := range text {
		switch {
		case strings.ContainsRune(" !'(),./:;I[]fijlrt|", r):
			width += 0.38
		case r >= 0x2e80, strings.ContainsRune("%@MWmw…", r): // the scripts of East Asia begin there
			width += 1
		case unicode.IsUpper(r):
			width += 0.74
		default:
			width += 0.62
		}
	}
	return width
}
