package export

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/formula"
	"github.com/lagrangian-lab/lagrangian/internal/lab"
	"github.com/lagrangian-lab/lagrangian/internal/latex"
	"github.com/lagrangian-lab/lagrangian/solver/certify"
)

// What fits on a page: rows of the table, labels in a row, and characters with no place to break the line.
const latexGroups, latexLabels, latexUnbroken = 30, 150, 24

// LaTeX writes the result as a paragraph and a table of weights, for \input. It needs no package.
func LaTeX(w io.Writer, o *lab.Outcome) error {
	report := o.Report()
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%% Lagrangian Lab, report version %d: method %s, seed %d, %s.\n",
		report.Version, report.Method, report.Seed, plural(report.Starts, "start", "starts"))
	for _, remark := range append([]string{report.Reason}, report.Notes...) {
		if remark != "" {
			fmt.Fprintf(out, "%% %s\n", Printable(remark))
		}
	}
	var body strings.Builder
	latexStatement(&body, o, report)
	value, status := latexValue(report, o.Answer)
	fmt.Fprintf(&body, "\\[\n  %s.\n\\]\n%s\n%s", value, status, latexDensity(report, o.Answer))
	if report.M > 0 {
		latexWeights(&body, o)
	}
	fmt.Fprint(out, latex.Definitions(body.String()), body.String())
	return out.Flush()
}

// latexStatement begins the sentence that the value ends. It writes out w unless the hypergraph is plain.
func latexStatement(out io.Writer, o *lab.Outcome, r lab.Report) {
	g, name := o.Problem.Graph, ""
	if r.Source != "" {
		name = " (" + latexLabel(r.Source) + ")"
	}
	if g.Kind() == hypergraph.Plain {
		kind := "hypergraph"
		if r.R == 2 {
			kind = "graph"
		} else if r.R > 2 {
			kind = fmt.Sprintf("$%d$-graph", r.R)
		}
		fmt.Fprintf(out, "The %s $G$%s, with %s and %s, has Lagrangian\n", kind, name, plural(r.N, "vertex", "vertices"), plural(r.M, "edge", "edges"))
		return
	}
	// The polynomial stands in the text, where a long one can break between its terms.
	f := formula.TeX(g, latexLabel)
	fmt.Fprintf(out, "The problem $G$%s has %s and the polynomial\n\\begin{center}\n  $w = %s$\n\\end{center}\nwith %s.\n",
		name, plural(r.N, "variable", "variables"), f.Polynomial, plural(r.M, "term", "terms"))
	if len(r.Recurse) > 0 {
		fmt.Fprintf(out, "The construction is repeated inside %s.\n", parts(r, latexLabel))
	}
	fmt.Fprintf(out, "The %s value of $%s$ on the simplex is\n", wordsFor(r).best, f.Objective)
}

// latexValue claims equality only for what is proved exactly.
func latexValue(r lab.Report, a certify.Result) (value, status string) {
	switch {
	case a.Proof == certify.ByExactArgument && a.Exact == "":
		_, polynomial := formula.Univariate(a.MinimalPolynomial)
		near := latexNumber(decimal(a.Lambda))
		return `\lambda(G) \approx ` + near, `Exactly, $\lambda(G)$ is the root near $` + near + "$ of the irreducible polynomial\n" +
			"\\begin{center}\n  $" + polynomial + "$.\n\\end{center}\nThis is proved by an exact argument."
	case a.Proof == certify.ByExactArgument:
		return `\lambda(G) = ` + latexWithDecimal(a.ExactTeX, a.Lambda), "This is proved by an exact argument."
	case a.Proof == certify.ToTolerance && a.Lambda == 0:
		return `\lambda(G) \approx 0`, "This is proved to within $10^{-9}$ times the largest coefficient."
	case a.Proof == certify.ToTolerance:
		return `\lambda(G) \approx ` + latexWithDecimal(a.ExactTeX, a.Lambda), "This is proved to a relative error of $10^{-9}$."
	}
	lower, upper := bounds(r, a.ExactTeX, latexNumber)
	return lower + ` \le \lambda(G) \le ` + upper,
		fmt.Sprintf("The %s bound is the best value found, and is not proved to be the %s.", wordsFor(r).attainedEnd, wordsFor(r).optimum)
}

// latexDensity is a sentence on a proved density, unless that is λ itself.
func latexDensity(r lab.Report, a certify.Result) string {
	if !r.Proved || r.M == 0 || r.DensityFactor == "1" {
		return ""
	}
	relation := `\approx`
	if a.Proof == certify.ByExactArgument && a.ExactDensity != "" {
		relation = "="
	}
	return fmt.Sprintf(`The density is $%d!\,\lambda(G) %s %s$.`+"\n", r.R, relation, latexWithDecimal(a.ExactDensityTeX, r.Density))
}

func latexWithDecimal(exactTeX string, x float64) string {
	if exactTeX == "" || exactTeX == decimal(x) {
		return latexNumber(decimal(x))
	}
	return exactTeX + ` \approx ` + latexNumber(decimal(x))
}

func latexWeights(out io.Writer, o *lab.Outcome) {
	fmt.Fprint(out, "The value is attained at these weights; any other vertex has weight $0$.\n"+
		"\\begin{center}\n\\begin{tabular}{lp{0.6\\linewidth}}\n\\hline\nweight & vertices \\\\\n\\hline\n")
	kept, rest := heaviestGroups(groupByWeight(o), latexGroups)
	for _, s := range kept {
		weight := latexNumber(decimal(s.weight))
		if s.exact != "" {
			weight = latexExact(s.exact)
		}
		fmt.Fprintf(out, "$%s$ & \\raggedright %s \\tabularnewline\n", weight, list(s.labels, len(s.labels), latexLabels, latexLabel))
	}
	if rest > 0 {
		fmt.Fprintf(out, "less & %s \\\\\n", plural(rest, "more vertex", "more vertices"))
	}
	fmt.Fprint(out, "\\hline\n\\end{tabular}\n\\end{center}\n")
}

func latexNumber(text string) string {
	mantissa, exponent, ok := strings.Cut(text, "e")
	if !ok {
		return text
	}
	power, _ := strconv.Atoi(exponent)
	return fmt.Sprintf(`%s \times 10^{%d}`, mantissa, power)
}

// latexExact sets a number such as (5-2*sqrt(3))/6.
func latexExact(text string) string {
	pieces := strings.Split(strings.ReplaceAll(text, "*", ""), "sqrt(")
	for i := 1; i < len(pieces); i++ {
		pieces[i] = strings.Replace(pieces[i], ")", "}", 1)
	}
	return strings.Join(pieces, `\sqrt{`)
}

func latexLabel(label string) string {
	if label != "" && strings.Trim(label, "0123456789") == "" {
		return label
	}
	var parts []string
	for part := range slices.Chunk([]rune(Printable(label)), latexUnbroken) {
		parts = append(parts, latex.Escape(string(part)))
	}
	return `\texttt{` + strings.Join(parts, `\allowbreak{}`) + "}"
}
