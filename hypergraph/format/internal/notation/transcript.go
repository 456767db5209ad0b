package notation

import (
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// In these templates, # stands for digits.
var (
	prompts = []string{
		">>> ", ">> ", "> ", "sage: ", "gap> ", "julia> ", "magma> ", "gp > ", "polytope > ", "topaz > ", "? ", "?- ", "octave:#> ", "octave> ",
		"In[#]:=", "In [#]:", "(%i#)", "i# : ", "irb(main):#:#> ", "irb(main):#> ",
	}
	continuedPrompts = []string{"... ", "....: ", "...: ", "> ", "+ "}
	// What a program prints before a result. The lexer drops it, since it may look like a comment or a list.
	resultMarks = []string{
		"Out[#]=", "Out[#]:", "Out[#]//MatrixForm=", "Out[#]//TableForm=", "Out[#]//InputForm=", "Out[#]//FullForm=",
		"(%o#)", "%# = ", "=> ",
	}
	// The lines in which a program states the type or the size of a result.
	captions = []string{
		"#-element ", "#×# ", "#x# Array", "#x# Matrix", "#x# cell", "#x# logical", "#x# int", "#x# uint", "Set{", "Dict{",
		"+ #/# ", "# x # sparse ", ":- dynamic ", "Compressed Column Sparse", "Sparse Compressed Column", "<Compressed Sparse", "<COOrdinate sparse", "with # stored",
		"Coords\tValues", "o# : ", "Incidence structure with # ", "Graph on # ", "dtype: ", "Name: ", "Levels: ", "Time: #.#",
	}
)

// lexLineStart finds what a program's console puts at the start of a line.
func lexLineStart(s string, inBrackets, inCommand bool) (token, bool) {
	rest := strings.TrimLeft(s, " \t")
	t, indent := token{kind: space}, len(s)-len(rest)
	switch {
	case inBrackets && inCommand:
		t.length = prefixLength(rest, continuedPrompts...)
	case inBrackets: // Mathematica's console marks the lines that continue a result
		t.length = prefixLength(rest, ">    ")
	case prefixLength(rest, prompts...) > 0:
		t.kind, t.length = prompt, prefixLength(rest, prompts...)
		// Where the commands are not echoed, a result follows its prompt at once.
		after := strings.TrimLeft(rest[t.length:], " ")
		if mark := prefixLength(after, resultMarks...); mark > 0 {
			t.kind, t.length = space, len(rest)-len(after)+mark
		}
	case prefixLength(rest, captions...) > 0:
		// Julia also puts a type before a literal, as in Set{Int}([1, 2]).
		if line, _, _ := strings.Cut(rest, "\n"); text.IsDigit(line[0]) || !strings.Contains(line, "[") || strings.HasSuffix(line, "%])") {
			t.length = len(line)
		}
	default:
		t.length = prefixLength(rest, resultMarks...)
	}
	found := t.length > 0
	t.length += indent
	return t, found
}

// results returns the part of a transcript that holds the data: what the program printed,
// or the commands if it printed nothing. A command after the last result stays, since it may change that result.
func results(top phrase) phrase {
	if !top.has(prompt) {
		return top
	}
	var kept, commands phrase
	for line := range top.split(startsLine) {
		if len(commands) > 0 && line[0].kind != prompt && continues(commands, line) {
			commands = append(commands, line...)
			continue
		}
		if line[0].kind != prompt {
			kept, commands = append(kept, line...), nil
			continue
		}
		if line = slices.Clone(line[1:]); len(line) > 0 {
			line[0].gap = newLine
		}
		commands = append(commands, line...)
	}
	return append(kept, commands...)
}

// continues reports a line that is the rest of a command and no result, since a sign joins the two.
func continues(command, line phrase) bool {
	subtracts := line[0].kind == minus && len(line) > 1 && afterGap(line[1]) && line[0].separator == 0 && command.has(plus, times)
	return line[0].kind == plus || subtracts || command[len(command)-1:].has(plus, minus, times, assign)
}

// followsPrompt reports a node that begins a command.
func followsPrompt(top phrase, n node) bool {
	at := slices.IndexFunc(top, func(other node) bool { return other.start == n.start })
	return at > 0 && top[at-1].kind == prompt
}
