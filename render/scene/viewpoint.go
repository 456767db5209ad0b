package scene

import (
	"cmp"
	"math"
	"slices"

	"github.com/lagrangian-lab/lagrangian/render/internal/figure"
	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

const (
	// sideAngle is how far the camera stands off the direction that it was given.
	sideAngle = 0.25
	// viewpointCount is how many directions, spread evenly, are tried where the obvious one hides a vertex.
	viewpointCount = 96
)

// clearestDirection finds a direction from which some vertices are all in sight, and apart. It is zero if any will do.
func clearestDirection(f *figure.Figure, vertices []int32, centre geom.Vec) geom.Vec {
	switch outward := centre.Unit(); {
	case f.Flat || f.Levels == nil && len(f.Points) <= labelAllUpTo:
		return geom.Vec{}
	case f.Levels == nil:
		return faceOnDirection(f, vertices)
	case f.Shell == 0:
		normal := largestNormal(f.Levels[0], vertices)
		if normal.Dot(outward) < 0 {
			normal = normal.Scale(-1)
		}
		return unobstructed(f, vertices, normal)
	case slices.ContainsFunc(vertices, func(v int32) bool { return !f.OnShell(f.Points[v]) }):
		// What stands off a sphere has no height when seen from above.
		return unobstructed(f, vertices, obliqueView(outward, 0.75).Undo(geom.Vec{Z: 1}))
	default:
		return unobstructed(f, vertices, outward)
	}
}

// unobstructed returns a direction from which a surface hides the fewest of some vertices. Of those it prefers
// one that is near the given one, and along which no two of the vertices line up.
func unobstructed(f *figure.Figure, vertices []int32, preferred geom.Vec) geom.Vec {
	if len(vertices) > depthTestedCount {
		// So many are a patch of the surface, and its first vertex will do for them all.
		vertices = vertices[:1]
	}
	type candidate struct {
		side, eye geom.Vec
		merit     float32
	}
	candidates := make([]candidate, viewpointCount+1)
	for i := range candidates {
		side := preferred
		if i > 0 {
			y := 1 - (2*float32(i)-1)/viewpointCount
			sin, cos := math.Sincos(goldenAngle * float64(i))
			side = geom.Vec{X: float32(cos), Z: float32(sin)}.Scale(geom.Sqrt(1 - y*y)).Add(geom.Vec{Y: y})
		}
		eye := obliqueView(side, sideAngle).Undo(geom.Vec{Z: eyeDistance})
		candidates[i] = candidate{side, eye, side.Dot(preferred) + 4*min(foreshortening(f, vertices, eye), 0.5)}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.merit, a.merit) })
	best, fewest := preferred, len(vertices)
	for _, c := range candidates {
		hidden := 0
		for i := 0; i < len(vertices) && hidden < fewest; i++ {
			if at := f.Points[vertices[i]]; blocked(f.Levels[0], at, c.eye.Sub(at).Unit(), 0.02*f.Spacing) {
				hidden++
			}
		}
		if hidden < fewest {
			best, fewest = c.side, hidden
		}
	}
	return best
}

// foreshortening is the least factor by which the distance between two of some vertices shrinks, as seen from an eye.
func foreshortening(f *figure.Figure, vertices []int32, eye geom.Vec) float32 {
	var least float32 = 1
	for i, u := range vertices {
		for _, v := range vertices[:i] {
			if a, b := f.Points[u], f.Points[v]; a != b {
				least = min(least, a.Sub(b).Unit().Cross(eye.Sub(a).Unit()).Len())
			}
		}
	}
	return least
}

// faceOnDirection is the direction from which the widest triangle at one of some vertices is seen face on; zero if they are in line.
func faceOnDirection(f *figure.Figure, vertices []int32) (side geom.Vec) {
	origin := f.Points[vertices[0]]
	for i, u := range vertices {
		for _, v := range vertices[:i] {
			if normal := f.Points[u].Sub(origin).Cross(f.Points[v].Sub(origin)); normal.Len() > side.Len() {
				side = normal
			}
		}
	}
	if side.Z < 0 {
		side = side.Scale(-1)
	}
	return side.Unit()
}

// largestNormal is the unit normal of the largest triangle among the vertices, or failing that the first one's own.
func largestNormal(l *figure.Level, vertices []int32) geom.Vec {
	best := l.Normals[vertices[0]].Scale(1e-12)
	for _, t := range l.Around(vertices[0]) {
		a, b, c := l.Corners(t)
		if n := l.Normal(t); n.Len() > best.Len() && slices.Contains(vertices, a) && slices.Contains(vertices, b) && slices.Contains(vertices, c) {
			best = n
		}
	}
	return best.Unit()
}

// blocked reports whether a ray meets a triangle further on than clearance (Möller and Trumbore).
func blocked(l *figure.Level, from, along geom.Vec, clearance float32) bool {
	onRay := func(b *figure.Bounds) bool { return b.Centre.Sub(from).Cross(along).Len() <= b.Radius }
	for _, chunk := range l.Select(nil, onRay) {
		for _, t := range chunk.Triangles {
			a, b, c := l.Corners(t)
			ab, ac, offset := l.Points[b].Sub(l.Points[a]), l.Points[c].Sub(l.Points[a]), from.Sub(l.Points[a])
			p, q := along.Cross(ac), offset.Cross(ab)
			k := 1 / ab.Dot(p)
			if u, v := offset.Dot(p)*k, along.Dot(q)*k; u >= 0 && v >= 0 && u+v <= 1 && ac.Dot(q)*k > clearance {
				return true
			}
		}
	}
	return false
}
