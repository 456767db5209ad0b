package certify

import (
	"slices"

	"github.com/lagrangian-lab/lagrangian/internal/proof"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/piece"
)

// traced returns the bound as a trace records it.
func (b bound) traced() proof.Bound {
	return proof.Bound{
		Rule: b.rule(), Value: b.value, Rounded: b.rounded, Size: b.size, Link: b.link,
		Clique: b.clique, Searched: b.kind == bySearch,
		Count: b.pieces, Cells: b.used.cells, Squares: b.squares, Listing: b.listing, Estimates: b.estimates,
	}
}

func (a argument) rule() proof.Rule {
	switch {
	case a.equal:
		return proof.Equality
	case a.squares && a.pieces == 0:
		return proof.WholeSquares
	case a.kind == byPieces && !a.squares && a.used == methods{}:
		return proof.Reduced
	case a.kind == byCoefficients && a.size > 0:
		return proof.CliqueCoefficients
	}
	return [...]proof.Rule{
		byVertices: proof.Vertices, byPairs: proof.Pairs, byColouring: proof.Cliques, bySearch: proof.Cliques, byEdges: proof.Edges,
		byLinks: proof.Links, byPieces: proof.Pieces, byCoefficients: proof.Coefficients, byFaces: proof.Faces,
	}[a.kind]
}

// methods says what a bound on pieces has taken, apart from complete graphs and sums of squares.
type methods struct{ cases, cells bool }

// considerExample makes p the piece that the trace follows, if none so far has as high a complete-graph bound.
func (t *pieceBounds) considerExample(p *piece.Piece, clique []int32) {
	if limit := t.completeBound(p); t.example == nil || limit.rounded > t.completeBound(t.example).rounded {
		t.example = p
		t.listing.Piece = proof.Piece{Clique: slices.Clone(clique), Twins: p.Twins(), Apex: p.Apex(), Complete: limit.value}
	}
}

// noteSplit records that p is split into the cases without class c and without class d.
func (t *pieceBounds) noteSplit(p *piece.Piece, c, d int) {
	if t.used.cases = true; p == t.example {
		t.listing.Piece.Apart = []int32{p.Twins()[d][0], p.Twins()[c][0]}
	}
}

// noteDomination records the order of the classes with which Bernstein cells have settled p.
func (t *pieceBounds) noteDomination(p *piece.Piece, below []int) {
	for c, d := range below {
		if d >= 0 && p == t.example {
			t.listing.Piece.Dominance = append(t.listing.Piece.Dominance, p.Twins()[c][0], p.Twins()[d][0])
		}
	}
}
