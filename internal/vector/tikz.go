package vector

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/internal/latex"
)

const (
	// texBudget is how many plain shapes a figure should have, and texGradient how many of them a gradient counts for.
	// TeX holds the whole picture in its main memory of 5 million words, and takes about 100 for a shape.
	texBudget, texGradient = 10000, 8
	// A figure has at most the width of an article's text, and labels of at most its type size. Both are in points.
	texWidth, texType = 340, 10
)

func (d *drawing) texCost() (cost int) {
	for _, g := range d.groups {
		for _, s := range g.shapes {
			if cost++; s.gradient != nil {
				cost += texGradient
			}
		}
	}
	return cost
}

// tikzFile has a preamble that it skips inside a document, where LaTeX has made \@nodocument harmless.
const tikzFile = `%% Lagrangian Lab: %[1]s
%% Compile this file alone, or \input or paste it into a document that has \usepackage{tikz}.
%% To change its size, put it in \resizebox{WIDTH}{!}{...}.
\expandafter\ifx\csname @nodocument\endcsname\relax\else
  \documentclass{article}
  \usepackage[paperwidth=%[2]spt,paperheight=%[3]spt,margin=0pt]{geometry}
  \usepackage{tikz}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
  \pagecolor[HTML]{%[6]s}\pagestyle{empty}\topskip=0pt \parindent=0pt
  \def\LagrangianFigureEnd{\end{document}}
  \begin{document}
\fi
%[4]s\begin{tikzpicture}[x=%[5]spt, y=-%[5]spt, line join=round,
  words/.style={inner sep=0pt, font=\fontsize{10}{12}\normalfont\sffamily},
  halo/.style={inner sep=1pt, rounded corners=2pt, fill=ground, fill opacity=0.7, text opacity=1}]
\definecolor{ground}{HTML}{%[6]s}
%[7]s%[8]s\end{tikzpicture}%%
\csname LagrangianFigureEnd\endcsname
`

type tikzWriter struct {
	body, definitions strings.Builder
	frame             box
	unit              float64 // points to a pixel
	colours           map[string]bool
}

func (d *drawing) tikz() string {
	size, largest := d.frame.size(), 16.0
	for _, t := range d.texts {
		largest = max(largest, t.Size)
	}
	w := tikzWriter{frame: d.frame, unit: math.Floor(1000*min(texWidth/size.x, texType/largest)) / 1000, colours: map[string]bool{}}
	frame := w.path(rectangle(d.frame, d.ground, 1))
	fmt.Fprintf(&w.body, "\\clip %s;\n\\fill[ground] %[1]s;\n", frame)
	for _, g := range d.groups {
		if g.clip != nil {
			fmt.Fprintf(&w.body, "\\begin{scope}\n\\clip %s;\n", w.path(*g.clip))
		}
		for _, s := range g.shapes {
			w.shape(s)
		}
		if g.clip != nil {
			w.body.WriteString("\\end{scope}\n")
		}
	}
	for _, t := range d.texts {
		w.text(t)
	}
	body := w.body.String()
	// The page is a little larger than the picture, or rounding could push that on to a second one.
	return fmt.Sprintf(tikzFile, d.title, number(size.x*w.unit+0.1, 2), number(size.y*w.unit+0.1, 2), latex.Definitions(body),
		number(w.unit, 3), strings.ToUpper(d.ground.hex()), &w.definitions, body)
}

// colour defines a colour, once, and returns its name.
func (w *tikzWriter) colour(c colour) string {
	code := strings.ToUpper(c.hex())
	if !w.colours[code] {
		w.colours[code] = true
		fmt.Fprintf(&w.definitions, "\\definecolor{c%s}{HTML}{%[1]s}\n", code)
	}
	return "c" + code
}

func (w *tikzWriter) length(pixels float64) string { return number(pixels*w.unit, 2) + "pt" }

func (w *tikzWriter) point(p point) string {
	return number(p.x-w.frame.min.x, 1) + "," + number(p.y-w.frame.min.y, 1)
}

func (w *tikzWriter) path(s shape) string {
	var steps []string
	for _, p := range s.points {
		steps = append(steps, "("+w.point(p)+")")
	}
	switch len(steps) {
	case 1:
		return steps[0] + " circle[radius=" + w.length(s.radius) + "]"
	case 2:
		return strings.Join(steps, " -- ")
	}
	return strings.Join(steps, " -- ") + " -- cycle"
}

func (w *tikzWriter) shape(s shape) {
	var options []string
	if s.gradient != nil {
		w.gradient(s)
	} else if s.filled {
		options = append(options, "fill="+w.colour(s.fill))
	}
	if s.width > 0 {
		options = append(options, "draw="+w.colour(s.stroke), "line width="+w.length(s.width))
	}
	if options == nil {
		return
	}
	if s.rounded {
		options = append(options, "line cap=round")
	}
	if s.opacity < 1 {
		options = append(options, "opacity="+number(s.opacity, 3))
	}
	fmt.Fprintf(&w.body, "\\path[%s] %s;\n", strings.Join(options, ", "), w.path(s))
}

// gradient shows a turned strip of shading through the shape. TikZ's own \shade fits a shading only to a path's upright box.
func (w *tikzWriter) gradient(s shape) {
	g := s.gradient
	along, middle := g.to.sub(g.from), g.from.towards(g.to, 0.5)
	length, reach := max(along.length(), 0.1), 0.0
	for _, p := range s.points {
		reach = max(reach, math.Abs(along.cross(p.sub(middle)))/length)
	}
	// The strip is a pixel longer at each end, so that rounding leaves no gap.
	var stops []string
	for i, c := range g.stops {
		stops = append(stops, "color("+w.length((length+2)*float64(i)/float64(len(g.stops)-1))+")=("+w.colour(c)+")")
	}
	fmt.Fprintf(&w.body, "\\begin{scope}[opacity=%s] \\clip %s;\n  \\pgfdeclarehorizontalshading{lagrangian}{%s}{%s}\n"+
		"  \\pgftext[at=\\pgfpointxy{%s}, rotate=%s]{\\pgfuseshading{lagrangian}} \\end{scope}\n",
		number(s.opacity, 3), w.path(s), w.length(2*reach+2), strings.Join(stops, "; "),
		strings.Replace(w.point(middle), ",", "}{", 1), number(-math.Atan2(along.y, along.x)*180/math.Pi, 2))
}

func (w *tikzWriter) text(t Text) {
	anchor := map[string]string{"start": "base west", "middle": "base", "end": "base east"}[t.Anchor]
	options, words := "words", texWords(t.Words)
	if t.Halo {
		options += ", halo"
	}
	if t.Bold {
		words = `\textbf{` + words + "}"
	}
	scale := t.Size * w.unit / 10
	if latex.Definitions(words) != "" {
		// The codes that stand for missing characters are long, and must not run off the figure.
		room := w.length(2 * min(t.X-w.frame.min.x, w.frame.max.x-t.X) / scale)
		words = `\resizebox{\ifdim\width>` + room + " " + room + `\else\width\fi}{!}{` + words + "}"
	}
	fmt.Fprintf(&w.body, "\\node[%s, anchor=%s, text=%s, scale=%s] at (%s) {%s};\n",
		options, anchor, w.colour(parseColour(t.Colour)), number(scale, 2), w.point(point{t.X, t.Y + 0.36*t.Size}), words)
}

// The signs that pdfLaTeX has only in its mathematical fonts.
var (
	mathSigns = []rune("αβγδεζηθικλμνξοπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ≤≥≈×−∞√∅")
	mathNames = strings.Fields(`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho
		\varsigma \sigma \tau \upsilon \varphi \chi \psi \omega \Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma \Upsilon \Phi \Psi \Omega
		\le \ge \approx \times - \infty \surd \emptyset`)
	subscripts = []rune("₀₁₂₃₄₅₆₇₈₉")
)

// texWords escapes words, and sets Greek letters, a few signs and raised or lowered digits as mathematics.
func texWords(words string) string {
	var out, plain strings.Builder
	for _, r := range words {
		var formula string
		switch sign, raised, lowered := slices.Index(mathSigns, r), slices.Index(superscripts, r), slices.Index(subscripts, r); {
		case sign >= 0:
			formula = mathNames[sign]
		case r == '⁻':
			formula = "^-"
		case raised >= 0:
			formula = fmt.Sprintf(`^{\mathsf %d}`, raised)
		case lowered >= 0:
			formula = fmt.Sprintf(`_{\mathsf %d}`, lowered)
		default:
			plain.WriteRune(r)
			continue
		}
		out.WriteString(latex.Escape(plain.String()) + `\(` + formula + `\)`)
		plain.Reset()
	}
	return out.String() + latex.Escape(plain.String())
}
