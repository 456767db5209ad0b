package lessons

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/lagrangian-lab/lagrangian/solver/certify"
)

type lesson struct {
	Version        int
	Title, Summary string
	Steps          []step
	Sources        []string // references, whose years and volumes no solver can check
}

type step struct {
	Title, Question       string
	Scene, Reveal         settings
	Text, Choices, Answer []string
	Correct               int
}

// revealed is the scene of the answer. Its run plays to the end unless Reveal holds it.
func (s step) revealed() settings {
	return s.Scene.with(settings{"iteration": ""}).with(s.Reveal)
}

func TestEveryNumberInEveryLesson(t *testing.T) {
	paths, err := filepath.Glob("*.json")
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no lessons: %v", err)
	}
	for _, path := range paths {
		t.Run(path, func(t *testing.T) {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			checkLesson(t, read(t, data))
		})
	}
}

// Claims agree to 1e-7, which would let a wrong digit in the radical form pass.
func TestTheColexCounterexampleIsExactAndProved(t *testing.T) {
	data, err := os.ReadFile("colex.json")
	if err != nil {
		t.Fatal(err)
	}
	steps := read(t, data).Steps
	colex, star := steps[3].Scene.scene(), steps[4].Scene.scene()
	if colex.g.M() != star.g.M() || colex.g.R() != star.g.R() {
		t.Fatal("the two hypergraphs differ in the number or the size of their edges")
	}
	found := star.answer()
	if want := "(36639+1755*sqrt(13))/4764064"; found.Exact != want || found.Proof != certify.ByExactArgument {
		t.Errorf("the value is %q with the proof %v, not exactly %q", found.Exact, found.Proof, want)
	}
	if shown := strings.ReplaceAll(steps[4].Answer[0], " ", ""); !strings.Contains(shown, strings.ReplaceAll(found.ExactTeX, " ", "")) {
		t.Errorf("the lesson shows %s, but the solver finds %s", shown, found.ExactTeX)
	}
	if upper := colex.answer().Upper; upper >= found.Lower {
		t.Errorf("colex may reach %g, and the counterexample reaches only %g", upper, found.Lower)
	}
}

func TestTheManualsExample(t *testing.T) {
	manual, err := os.ReadFile("../docs/teaching.md")
	if err != nil {
		t.Fatal(err)
	}
	_, example, _ := bytes.Cut(manual, []byte("```json"))
	checkLesson(t, read(t, example))
}

func checkLesson(t *testing.T, l lesson) {
	check := func(where string, s settings, truth bool, texts ...string) {
		for _, text := range texts {
			if l.Version > 1 {
				text = livePattern.ReplaceAllString(text, " ")
			}
			if err := checkText(text, s, truth); err != nil {
				t.Errorf("%s: %v", where, err)
			}
		}
	}
	check("title", l.Steps[0].Scene, true, l.Title, l.Summary)
	for i, s := range l.Steps {
		where := fmt.Sprint("step ", i+1)
		// A scene must open even if nothing is claimed of it.
		if err := catch(func() { s.Scene.scene().x(); s.revealed().scene().x() }); err != nil {
			t.Fatalf("%s: %v", where, err)
		}
		check(where, s.Scene, true, append([]string{s.Title, s.Question}, s.Text...)...)
		for j, choice := range s.Choices {
			check(fmt.Sprint(where, ", choice ", j+1), s.revealed(), j+1 == s.Correct, choice)
		}
		check(where+", answer", s.revealed(), true, s.Answer...)
	}
}

func read(t *testing.T, data []byte) (l lesson) {
	t.Helper()
	decoder := json.NewDecoder(bytes.NewReader(bytes.TrimPrefix(data, []byte("\ufeff"))))
	decoder.DisallowUnknownFields() // text in an unknown field would go unchecked
	decoder.UseNumber()
	if err := decoder.Decode(&l); err != nil || l.Version < 1 || l.Version > 2 || len(l.Steps) == 0 {
		t.Fatalf("not a lesson of version 1 or 2 with steps: %v", err)
	}
	return l
}

var (
	// A claim is [[shown]] or [[shown|quantity]], and may end with @ and other scenes.
	claimPattern = regexp.MustCompile(`\[\[([^|@\]]*)(?:\|([^@\]]*))?(?:@([^\]]*))?\]\]`)
	// The page computes a live number itself, so there is nothing to check.
	livePattern  = regexp.MustCompile(`\[\[=[^\]]*\]\]`)
	wordPattern  = regexp.MustCompile(`\pN+|\pL+`)
	digitPattern = regexp.MustCompile(`\pN`)
)

// checkText requires every number to be in a claim, and every claim to have the given truth.
func checkText(text string, s settings, truth bool) error {
	var errs []error
	for _, word := range wordPattern.FindAllString(claimPattern.ReplaceAllString(text, " "), -1) {
		if _, named := numberWords[strings.TrimSuffix(strings.ToLower(word), "s")]; named || digitPattern.MatchString(word) {
			errs = append(errs, fmt.Errorf("%q is outside a claim, so nothing checks it", word))
		}
	}
	for _, claim := range claimPattern.FindAllStringSubmatch(text, -1) {
		for elsewhere := range strings.SplitSeq(claim[3], ";") {
			err := catch(func() {
				untrue := falsePart(claim[1], strings.TrimSpace(claim[2]), s.moved(elsewhere).scene())
				switch {
				case truth && untrue != "":
					fail("it is false that %s", untrue)
				case !truth && untrue == "":
					fail("it is true, but stands in a wrong choice")
				}
			})
			if err != nil {
				errs = append(errs, fmt.Errorf("%s: %w", claim[0], err))
			}
		}
	}
	return errors.Join(errs...)
}

// moved applies the words after a claim's @: a hypergraph starts afresh, and key=value changes a setting.
func (s settings) moved(words string) settings {
	for word := range strings.FieldsSeq(words) {
		if key, setting, ok := strings.Cut(word, "="); ok {
			s = s.with(settings{key: setting})
		} else {
			s = settings{"graph": word}
		}
	}
	return s
}

// falsePart returns what is false in a claim, or nothing if it all holds.
func falsePart(shown, quantity string, s *scene) string {
	f := newFormula(shown, s)
	isName := func(token string) bool { return numbers[strings.TrimPrefix(token, `\`)] != nil || token == "x" }
	asksSolver := slices.ContainsFunc(f.tokens, isName)
	first, relationCount, untrue := f.chain()
	if quantity == "" && (relationCount == 0 || !asksSolver) {
		fail("it compares nothing with the solver")
	}
	if untrue != "" || quantity == "" {
		return untrue
	}
	if holds, ok := s.describes(newFormula(quantity, s), first); ok {
		if !holds {
			return fmt.Sprintf("%g is %s (the support is %v)", first, quantity, s.support())
		}
		return ""
	}
	relation := "="
	if rest, rounded := strings.CutPrefix(quantity, "~"); rounded {
		relation, quantity = `\approx`, rest
	}
	if !wordPattern.MatchString(digitPattern.ReplaceAllString(quantity, "")) {
		fail("it compares nothing with the solver")
	}
	measured, _, untrue := newFormula(quantity, s).chain()
	if !related(measured, relation, first, f.rounding) {
		return fmt.Sprintf("%.10g %s %.10g", measured, relation, first)
	}
	return untrue
}

func TestTheCheckCatchesMistakes(t *testing.T) {
	s := settings{"graph": "complete:4,3", "weights": "1,2,3,4", "iteration": 0}
	for text, want := range map[string]string{
		`[[$\lambda = \frac{1}{2^4} \approx 0.06$]], [[Four|m]], [[{1, 2, 4}|edge]]`:                                       "",
		`[[$w = 0.05 < 1/r!$]] at [[(0.1, 0.2, 0.3, 0.4)|x]]; [[1,280|m @ icosphere:3]]`:                                   "",
		"[[{1, 1, 2}|edge @ turan-pattern]], [[{1, 2, 2}|nonedge @ turan-pattern]], [[1/24|lambda @ 3:123 recurse=1,2,3]]": "",
		"λ is 1/16":                          "outside a claim",
		"It has Four edges":                  "outside a claim",
		"thousands of edges":                 "outside a claim",
		"about ½":                            "outside a claim",
		"$x^2$":                              "outside a claim",
		"[[1/16]]":                           "compares nothing",
		"[[1/16 = 0.0625]]":                  "compares nothing",
		"[[1/16|0.0625]]":                    "compares nothing",
		"[[1/15|lambda]]":                    "false",
		"[[0.06|lambda]]":                    "false",
		"[[0.064|~lambda]]":                  "false",
		"[[five|m]]":                         "false",
		`[[$\lambda = 1/16 = 0.0626$]]`:      "false",
		`[[$\lambda < 1/16$]]`:               "false",
		"[[$w = x_1x_2x_3$]]":                "false",
		"[[(0.1, 0.2, 0.3)|x]]":              "false",
		"[[{1, 2}|apart]]":                   "false",
		"[[1/16|lambda @ toy; icosphere:0]]": "false",
		"[[5|vertex]]":                       "no vertex 5",
		"[[4|edges]]":                        "no quantity",
	} {
		err := checkText(text, s, true)
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
	if checkText("[[1/16|lambda]]", s, false) == nil {
		t.Error("a true claim passed as a wrong choice")
	}
}
