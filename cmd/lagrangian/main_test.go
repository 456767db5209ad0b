package main

import (
	"context"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lagrangian-lab/lagrangian/internal/lab"
	"github.com/lagrangian-lab/lagrangian/solver"
	"github.com/lagrangian-lab/lagrangian/solver/certify"
)

type result struct {
	status         int
	stdout, stderr string
}

func execute(ctx context.Context, stdin string, args ...string) result {
	var stdout, stderr strings.Builder
	status := run(ctx, args, strings.NewReader(stdin), &stdout, &stderr)
	return result{status, stdout.String(), stderr.String()}
}

// lagrangian runs a command line whose arguments hold no spaces.
func lagrangian(stdin, line string) result {
	return execute(context.Background(), stdin, strings.Fields(line)...)
}

func (r result) report(t *testing.T) lab.Report {
	t.Helper()
	var report lab.Report
	if err := json.Unmarshal([]byte(r.stdout), &report); err != nil || r.status != done || r.stderr != "" {
		t.Fatalf("status %d, %v: %s", r.status, err, r.stderr)
	}
	return report
}

// mustSay ignores where the lines are wrapped.
func mustSay(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(strings.Join(strings.Fields(text), " "), part) {
			t.Errorf("missing %q in\n%s", part, text)
		}
	}
}

func TestReportHasItsPromisedFields(t *testing.T) {
	var report map[string]any
	if err := json.Unmarshal([]byte(lagrangian("", "solve toy --json --search 1m").stdout), &report); err != nil {
		t.Fatal(err)
	}
	for key, want := range map[string]any{
		"version": 1.0, "r": 3.0, "n": 12.0, "m": 13.0, "lambda": 0.0625, "exact": "1/16", "upper": 0.0625, "proved": true, "stop": "converged",
	} {
		if report[key] != want {
			t.Errorf("%s is %v, want %v", key, report[key], want)
		}
	}
	manual, err := os.ReadFile("../../docs/command.md")
	if err != nil {
		t.Fatal(err)
	}
	for key := range report {
		mustSay(t, string(manual), "`"+key+"`")
	}
	for _, flag := range optionFlags {
		mustSay(t, string(manual), "`--"+flag.name+" ")
	}
}

func TestTextSaysWhatTheReportSays(t *testing.T) {
	for line, parts := range map[string][]string{
		"solve spiked-sphere:3 --search 1m":              {"r = 3, n = 643, m = 1283", "λ = 1/16 ≈ 0.0625 proved by an exact argument", "1/4 on", "from the search", "the search beat it"},
		"solve 4:12132334 --r 2 --search 1m":             {"λ = 1/3", "Clique 3 vertices: 1, 2, 3", "2!·λ = 2/3 ≈ 0.666666666667"},
		"solve sunflower:50,6 --method paper --search 0": {"not proved", "at least", "at most", "Warning 10 of 10 starts stalled"},
		"solve - --max-iterations 1 --search 0":          {"standard input (edgelist)", "Merged 1 repeated edge.", "The best reached the iteration limit"},
	} {
		const stdin = "1 2 3\n3 2 1\n1 2 4\n1 3 4\n"
		text := lagrangian(stdin, line)
		mustSay(t, text.stdout, append(parts, lagrangian(stdin, line+" --json").report(t).Reason)...)
		if text.status != done || text.stderr != "" {
			t.Errorf("%s: status %d, and %q away from a terminal", line, text.status, text.stderr)
		}
	}
}

func TestFlagsReachTheSolver(t *testing.T) {
	iterations := func(flags string) int {
		return lagrangian("", "solve random:12,3,0.5,1 --search 0 --json "+flags).report(t).Iterations
	}
	usual := iterations("")
	if again := iterations("--seed 1 --starts 10 --method gpa --eta 0.01 --beta 0.5 --min-step 1e-12 --max-step 1e3 --tolerance 1e-10 --max-iterations 1000"); again != usual {
		t.Errorf("the defaults in the help take %d iterations, not %d", again, usual)
	}
	for _, flags := range []string{
		"--seed 2", "--starts 300", "--method paper", "--eta 0.5", "--beta 0.01", "--first-step 100", "--min-step 50", "--max-step 0.01", "--tolerance 0.01", "--max-iterations 2",
	} {
		if iterations(flags) == usual {
			t.Errorf("%s changes nothing", flags)
		}
	}
}

func TestExitStatuses(t *testing.T) {
	file := filepath.Join(t.TempDir(), "cut.hgr")
	if err := os.WriteFile(file, []byte("5 6\n1 2 3\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		args   []string
		stdin  string
		status int
		says   string
	}{
		{[]string{"solve", file}, "", badInput, "cut.hgr: line 1: the header promises 5 edges"},
		{[]string{"solve", "-"}, "1 2\n1 2 3\n1 2 4", badInput, "(1 of size 2, 2 of size 3): choose r, as in --r 3"},
		{[]string{"gen", "-"}, "Bw\nBo", badInput, "--index"},
		{[]string{"solve", "missing.txt"}, "", badInput, "is no file"},
		{[]string{"solve", "icosphere:99"}, "", badInput, "99"},
		{[]string{"serve", file}, "", badInput, "make site"},
		{[]string{}, "", badUsage, "Usage:"},
		{[]string{"slove"}, "", badUsage, "Did you mean"},
		{[]string{"solve"}, "", badUsage, "takes one SOURCE"},
		{[]string{"solve", "toy", "fano"}, "", badUsage, "takes one SOURCE"},
		{[]string{"solve", "toy", "--fast"}, "", badUsage, "unknown flag"},
		{[]string{"solve", "missing.txt", "--starts", "0"}, "", badUsage, "starts must be"},
		{[]string{"solve", "toy", "--search", "-1s"}, "", badUsage, "search must be"},
		{[]string{"solve", "toy", "--method", "newton"}, "", badUsage, "gpa or paper"},
		{[]string{"solve", "toy", "--eta", "NaN"}, "", badUsage, "eta must be"},
		{[]string{"solve", "toy", "--seed", ""}, "", badUsage, "--seed needs a value"},
		{[]string{"solve", "toy", "--r", "0"}, "", badUsage, "r must be"},
		{[]string{"solve", "toy", "--r", "1"}, "", badUsage, "r must be"},
		{[]string{"solve", "toy", "--index", "0"}, "", badUsage, "counted from 1"},
		{[]string{"solve", "toy", "--format", "docx"}, "", badUsage, "unknown format"},
		{[]string{"gen", "toy", "--to", "obj"}, "", badUsage, "edgelist or hif"},
		{[]string{"serve", "--addr", "here"}, "", badUsage, "HOST:PORT"},
	} {
		got := execute(context.Background(), c.stdin, c.args...)
		if got.status != c.status || got.stdout != "" {
			t.Errorf("%q: status %d with the output %q, want %d and none", c.args, got.status, got.stdout, c.status)
		}
		mustSay(t, got.stderr, c.says)
	}
}

func TestHelpHasExamples(t *testing.T) {
	for _, command := range []string{"", "solve", "view", "gen", "serve"} {
		got := lagrangian("", command+" --help")
		if mustSay(t, got.stdout, "Examples: lagrangian "+command); got.status != done {
			t.Errorf("%s --help: status %d", command, got.status)
		}
	}
}

func TestInterruptionGivesTheBestSoFar(t *testing.T) {
	ctx, cancel := context.WithTimeout(context.Background(), 50*time.Millisecond)
	defer cancel()
	report := execute(ctx, "", "solve", "random:60,3,0.5,1", "--search", "24h", "--json").report(t)
	if report.Stop != "cancelled" || report.Proved || report.Lambda <= 0 || report.Upper < report.Lambda {
		t.Errorf("got %+v", report)
	}
	mustSay(t, strings.Join(report.Notes, " "), "best value so far")
}

func TestLabelsCannotDriveTheTerminal(t *testing.T) {
	for _, stdin := range []string{"\x1b]0;x\a b\u009b", "p edge 2 1\ne \x1b[2J 1", "\x1b[2J\n1 2\n"} {
		got := lagrangian(stdin, "solve -")
		if text := got.stdout + got.stderr; strings.ContainsAny(text, "\x1b\a\u009b") || !strings.Contains(text, `\x1b`) {
			t.Errorf("%q gave %q", stdin, text)
		}
	}
}

func TestGen(t *testing.T) {
	if got := lagrangian("", "gen complete:4,3"); got != (result{done, "1 2 3\n1 2 4\n1 3 4\n2 3 4\n", ""}) {
		t.Errorf("got %+v", got)
	}
	if got := lagrangian("b a\na b", "gen -"); got != (result{done, "a b\n", "Read as   a list of edges\n          {a, b}\nnote: Merged 1 repeated edge.\n"}) {
		t.Errorf("got %+v", got)
	}
	for _, family := range []string{"toy", "petersen", "icosphere:2", "random:12,3,0.02,1"} {
		want := lagrangian("", "solve --json --search 0 "+family).report(t)
		for _, to := range []string{"edgelist", "hif"} {
			got := lagrangian(lagrangian("", "gen --to "+to+" "+family).stdout, "solve - --json --search 0").report(t)
			if got.Format != to || !slices.Equal([]int{got.N, got.M, got.Iterations}, []int{want.N, want.M, want.Iterations}) || got.Lambda != want.Lambda {
				t.Errorf("%s through %s: got %+v, want %+v", family, to, got, want)
			}
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestFailedOutputIsAnError(t *testing.T) {
	for _, line := range []string{"gen toy", "gen toy --to hif", "solve toy", "solve toy --json"} {
		if status := run(context.Background(), strings.Fields(line), nil, fullDisk{}, io.Discard); status != badInput {
			t.Errorf("%s: status %d", line, status)
		}
	}
}

func TestProgressShowsBothPhasesOnOneLine(t *testing.T) {
	var screen strings.Builder
	watcher, finish := showProgress(&screen, lab.DefaultOptions(), false)
	time.Sleep(2 * redrawEvery)
	watcher.OnRun(solver.Run{Value: 0.25})
	time.Sleep(2 * redrawEvery)
	watcher.OnSearch(certify.Progress{Lower: 0.25, Upper: 0.5, Phase: "looking"})
	finish()
	mustSay(t, screen.String(), "λ ≥ 0.25 after 1 of 10 starts", "0.25 ≤ λ ≤ 0.5 looking")
	if text := screen.String(); strings.Contains(text, "\n") || !strings.HasSuffix(text, " \r") {
		t.Errorf("the line is not erased: %q", text)
	}
}

func TestMillionsOfIsolatedVerticesAreSetAside(t *testing.T) {
	got := lagrangian("1 4000000\n1 2 3\n", "solve - --format hmetis --json").report(t)
	if got.N != 4_000_000 || got.Exact != "1/27" || !got.Proved || !strings.Contains(got.Notes[0], "3999997 isolated") {
		t.Errorf("got %+v", got)
	}
	got = lagrangian("p hs 4000000 0\n", "solve - --json").report(t)
	if got.N != 4_000_000 || got.Exact != "0" || !got.Proved || !strings.Contains(got.Notes[0], "3999999 isolated") {
		t.Errorf("with no edges: %+v", got)
	}
}

func TestAQuestionListsFlagsThatAnswerIt(t *testing.T) {
	const table = "paper,author\np1,Ann\np1,Bob\np1,Cy\np2,Bob\np2,Cy\np2,Di\n"
	const flags = "--table memberships --header 1 --columns 1,2"
	asked := lagrangian(table, "solve -")
	if asked.status != badInput || asked.stdout != "" || !strings.Contains(asked.stderr, flags) || !strings.Contains(asked.stderr, "m = 2, r = 3: {Ann, Bob, Cy}, {Bob, Cy, Di}") {
		t.Fatalf("got %+v", asked)
	}
	if got := lagrangian(table, "solve - --json "+flags).report(t); got.M != 2 || got.Reading.Options["table"] != "memberships" {
		t.Errorf("got %+v", got)
	}
	if got := lagrangian("a b 0.5\nb c 2\n", "solve -").stdout; !strings.Contains(got, "Read as   a list of edges") || !strings.Contains(got, "--weighted reads it as") {
		t.Errorf("got %s", got)
	}
}
