package steps

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/proof"
)

// shadow tells, once, why some best weighting sits on a clique of the shadow.
func (t *teller) shadow() {
	if t.toldShadow {
		return
	}
	t.toldShadow = true
	n, pairs := t.g.N(), 0
	for v := range n {
		pairs += len(t.g.Shadow().Neighbours(v))
	}
	pairs /= 2
	lines := t.pairsAround(t.best.vertices)
	definition := "The shadow is the graph that joins two vertices when some edge holds both."
	if t.g.Kind() == hypergraph.Plain && t.g.R() == 2 {
		definition = "The shadow joins two vertices when some edge holds both, so here it is the graph itself."
	}
	joined := fmt.Sprintf("It joins %s of the %s pairs of vertices", proof.Count(pairs), proof.Count(n*(n-1)/2))
	u, v, apart := t.pairApart()
	clique := "A clique is a set of vertices of which every two are joined."
	if !apart {
		joined, clique = "Here every two vertices are joined, so all "+proof.Count(n)+" form one clique", "The shadow alone rules no weighting out."
	}
	if len(lines) < 2*pairs {
		joined += " (the stage draws " + proof.Count(len(lines)/2) + " pairs)"
	}
	t.add("The shadow", t.best, definition, joined+".", clique).Diagram.Pairs = lines
	if apart {
		x := t.best
		if x.of(u) == 0 {
			x = x.scaled(2.0/3).with(u, 1.0/3)
		}
		t.separate("Weight gathers on a clique", x, u, v, "no edge",
			"This can be repeated until the weight sits on a clique, so only cliques need checking.")
	}
}

// separate shows that one of two vertices that share no edge can take their weight in x without loss.
func (t *teller) separate(title string, x weighting, u, v int32, noEdge, consequence string) {
	total := x.of(u) + x.of(v)
	from, to := x.with(u, 0).with(v, total), x.with(u, total).with(v, 0)
	if values := t.valuesAlong(from, to); t.beats(values[0], values[slideStops]) {
		u, v, from, to = v, u, to, from
	}
	course := "w changes along a straight line"
	if t.repeatsVertices() {
		course = t.subject + " has no " + t.peak + " on the way"
	}
	step := t.add(title, to,
		fmt.Sprintf("Vertices %s and %s share %s, so as weight slides from one to the other, %s.", t.name(v), t.name(u), noEdge, course),
		"One end is therefore at least as good as any point between, and here vertex "+t.name(u)+" can take the weight of both without loss.",
		consequence)
	step.Ringed, step.Diagram.Apart = []int32{u, v}, []int32{v, u}
	if t.slide(step, "Weight from "+t.name(v)+" to "+t.name(u), from); step.Slide != nil {
		step.Slide.Start = slideStops / 2
	}
}

// repeatsVertices reports whether the objective may have a power of a weight in it.
func (t *teller) repeatsVertices() bool {
	if t.g.Kind() != hypergraph.Plain {
		for term := range t.g.Terms() {
			for i := 1; i < len(term.Vertices); i++ {
				if term.Vertices[i] == term.Vertices[i-1] {
					return true
				}
			}
		}
	}
	return len(t.g.Recursive()) > 0
}

// largestClique tells why no clique has more than b.Size vertices, and returns the largest that is known.
func (t *teller) largestClique(b *proof.Bound) []int32 {
	clique := b.Clique
	if within := t.cliqueWithin(t.best.vertices); len(within) >= len(clique) {
		clique = within
	}
	why := "The program has sorted the vertices into " + proof.Counted(b.Size, "group") + " (not drawn), so that no two in a group are joined. A clique can take only one vertex from each group."
	if b.Rule == proof.Pairs {
		why = t.tooFewPairs(b.Size)
	} else if b.Searched {
		why = "An exhaustive search of the shadow finds no " + proof.Count(b.Size+1) + " vertices that are all joined."
	}
	title, lit := "The largest clique", "The one that is lit has that many: "+t.names(clique)+"."
	if len(clique) < b.Size {
		title, lit = "A limit on the cliques", "The one that is lit has "+proof.Count(len(clique))+", and there may be larger ones."
	}
	step := t.add(title, evenOn(clique), why, "So no clique has more than "+vertices(b.Size)+".", lit)
	step.Diagram.Pairs = t.pairsWithin(clique)
	return clique
}

func (t *teller) tooFewPairs(size int) string {
	r, m := t.g.R(), t.g.M()
	return fmt.Sprintf("Even if no two edges shared a pair, %s would join only %s, and a clique of %s vertices would need %s.",
		proof.Counted(m, "edge"), proof.Counted(m*r*(r-1)/2, "pair"), proof.Count(size+1), proof.Count((size+1)*size/2))
}

// completeValue writes λ of the complete r-graph on k vertices as a formula.
func completeValue(k, r int) string {
	if r == 2 {
		return fmt.Sprintf("(1\u00a0−\u00a01/%d)/2", k)
	}
	return fmt.Sprintf("C(%d,\u00a0%d)/%s", k, r, power(k, r))
}

// completeBound makes b the bound, and writes it with the formula from which it comes.
func (t *teller) completeBound(b *proof.Bound) string {
	return equation(completeValue(b.Size, t.g.R()), t.reach(b))
}

// trivialBound adds to the first step the bound 1/r!, which holds for every r-graph.
func (t *teller) trivialBound() {
	r, first := t.g.R(), &t.steps[0]
	value := new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).MulRange(1, int64(r)))
	rounded, _ := new(big.Float).SetPrec(53).SetMode(big.ToPositiveInf).SetRat(value).Float64()
	bound := t.reach(&proof.Bound{Value: value, Rounded: rounded})
	first.Text += fmt.Sprintf(" Even with every possible edge, w is at most %s, since multiplying out %s gives each edge’s product %d! times.",
		equation(fmt.Sprintf("1/%d!", r), bound), equation(raised("(Σxᵢ)", r), "1"), r)
	first.Bound = t.bound
}

const eveningOut = "swapping two of them changes nothing, and evening out their weights never lowers w."

func (t *teller) allVertices(b *proof.Bound) {
	n, bound := proof.Count(b.Size), t.completeBound(b)
	if all := t.even(); isComplete(t.g) {
		t.merge(t.add("All vertices are twins", all,
			"Every possible edge is there, so all "+n+" vertices are twins: "+eveningOut,
			"Equal weights are therefore best, and they give "+bound+"."), [][]int32{all.vertices})
	} else {
		t.add("A first bound: add every edge", all,
			"Adding edges never lowers w, so imagine that every possible edge on the "+n+" vertices is there.",
			"They would all be twins: "+eveningOut,
			"Equal weights would be best, so λ is at most "+bound+".")
	}
}

// completeOnClique tells the complete-graph bound for cliques of at most b.Size vertices.
func (t *teller) completeOnClique(b *proof.Bound, clique []int32) {
	k, bound := proof.Count(b.Size), t.completeBound(b)
	conclusion := "So equal weights are best, and no clique gives more than " + bound + "."
	if t.g.R() == 2 {
		conclusion = "So equal weights are best, as Motzkin and Straus showed, and no clique gives more than " + bound + "."
	}
	if len(clique) == b.Size && isComplete(t.g.Induced(clique)) {
		t.merge(t.add("Twins share equally", evenOn(clique),
			"No "+k+" vertices can do better than these, which have every possible edge among them.",
			"They are twins within the clique: "+eveningOut, conclusion), [][]int32{clique})
		t.moral = sameForAll(b.Size, t.g.R())
	} else {
		t.add("Fill the clique with edges", evenOn(clique),
			"Adding edges never lowers w, so imagine a clique of "+k+" vertices with every possible edge.",
			"They would all be twins: "+eveningOut, conclusion)
	}
}

// sameForAll names the hypergraphs for which the same argument gives the same λ.
func sameForAll(k, r int) string {
	kind := fmt.Sprintf("%d-graph that has %d vertices with every possible edge, and no larger clique in its shadow", r, k)
	switch {
	case r == 2:
		kind = "graph whose largest clique has " + vertices(k)
	case k == r:
		kind = fmt.Sprintf("%d-graph that has an edge, and no clique of %d in its shadow", r, k+1)
	}
	return "The number of vertices played no part: the same holds for every " + kind + "."
}

func (t *teller) countEdges(b *proof.Bound) {
	var edge []int32
	for first := range t.g.Edges() {
		edge = slices.Clone(first)
		break
	}
	r, bound := t.g.R(), t.reach(b)
	t.add("Count the edges", evenOn(edge),
		fmt.Sprintf("An edge adds the product of %d weights to w, and those weights add up to at most 1.", r),
		fmt.Sprintf("That product is largest when each is 1/%d, as on the stage.", r),
		fmt.Sprintf("So with %s, λ is at most %s.", proof.Counted(t.g.M(), "edge"), equation(fmt.Sprintf("%d/%s", t.g.M(), power(r, r)), bound)))
}

func (t *teller) links(b *proof.Bound) {
	if b.Size < t.g.N() {
		t.shadow()
	}
	heaviest := t.best.vertices[slices.Index(t.best.weights, slices.Max(t.best.weights))]
	var link []int32
	for edge := range t.g.Edges() {
		if at := slices.Index(edge, heaviest); at >= 0 && len(link) < 2*maxPairs {
			link = append(link, edge[(at+1)%3], edge[(at+2)%3])
		}
	}
	formula := fmt.Sprintf("(1\u00a0−\u00a01/%d)²(1\u00a0−\u00a01/%d)/6", b.Size, b.Link)
	step := t.add("The link of the heaviest vertex", t.best,
		fmt.Sprintf("Some best weighting uses at most %s vertices, so its heaviest has at least 1/%d of the weight.", proof.Count(b.Size), b.Size),
		"There 3λ is w of that vertex’s link: the graph of the pairs that form an edge with it, as here for vertex "+t.name(heaviest)+".",
		"No link has a clique of more than "+proof.Count(b.Link)+" vertices, so by the Motzkin–Straus theorem λ is at most "+equation(formula, t.reach(b))+".")
	step.Ringed, step.Diagram.Pairs = []int32{heaviest}, link
}

// pairApart returns two vertices that share no edge. If it can, it takes u from the best weighting,
// and for v a vertex that is joined to most of the rest of that weighting.
func (t *teller) pairApart() (u, v int32, ok bool) {
	shadow, support := t.g.Shadow(), t.best.vertices
	joined := map[int32]int{}
	for _, s := range support {
		for _, other := range shadow.Neighbours(int(s)) {
			joined[other]++
		}
	}
	var near []int32
	for other := range joined {
		near = append(near, other)
	}
	slices.SortFunc(near, func(a, b int32) int { return cmp.Or(joined[b]-joined[a], int(a-b)) })
	for _, v := range near {
		if at := slices.IndexFunc(support, func(u int32) bool { return u != v && !t.joins(u, v) }); at >= 0 {
			return support[at], v, true
		}
	}
	all := t.all()
	for _, u := range slices.Concat(support, all) {
		if len(shadow.Neighbours(int(u))) < len(all)-1 {
			return u, int32(slices.IndexFunc(all, func(v int32) bool { return v != u && !t.joins(u, v) })), true
		}
	}
	return 0, 0, false
}
