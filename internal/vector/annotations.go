package vector

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/lagrangian-lab/lagrangian/render/scene"
)

// In units of the page's type size, as in the stage's style sheet.
const (
	legendWidth, legendHeight = 14.5, 3.25
	rampLength                = 12
	smallType                 = 0.8125
	noteHeight                = 1.5
	smallLetter               = 0.56 * smallType // its usual width, or a little more
	margin                    = 0.5
)

// annotator writes on a drawing what the page writes over the stage in HTML.
type annotator struct {
	*Stage
	*drawing
	overlay    scene.Overlay
	rem        float64
	ink, muted colour
	shapes     []shape
}

func (s *Stage) annotate(d *drawing, overlay scene.Overlay) *annotator {
	ink := parseColour("#171a24")
	if s.Settings.Dark {
		ink = parseColour("#eceef5")
	}
	return &annotator{Stage: s, drawing: d, overlay: overlay, rem: float64(s.Settings.Rem), ink: ink, muted: ink.mix(d.ground, 0.3)}
}

// sheet puts the legend and the note in the corners where the stage has them.
func (s *Stage) sheet(d *drawing, overlay scene.Overlay) Sheet {
	a := s.annotate(d, overlay)
	a.labels()
	corner := point{margin * a.rem, d.frame.max.y - (legendHeight+margin/2)*a.rem}
	a.shapes = append(a.shapes, rectangle(box{corner, corner.add(point{legendWidth, legendHeight}.times(a.rem))}, d.ground, 0.9))
	a.legend(corner)
	if note := a.note(); note != "" {
		a.write(note, point{2 * margin, 2 * margin}.times(a.rem), "start", a.muted).Halo = true
	}
	d.groups = append(d.groups, group{shapes: a.shapes})
	return Sheet{d.svg(false), d.texts}
}

// cropped cuts the empty margins off a drawing, and puts the legend and the note beneath it.
func (s *Stage) cropped(d *drawing, overlay scene.Overlay) *drawing {
	a := s.annotate(d, overlay)
	used := a.labels()
	for _, g := range d.groups {
		if g.clip != nil {
			used = used.with(g.clip.bounds())
			continue
		}
		for _, s := range g.shapes {
			// A line in the colour of the ground only dims what is under it.
			if s.filled || s.stroke != d.ground {
				used = used.with(s.bounds())
			}
		}
	}
	if used = used.within(d.frame); used.empty() {
		used = box{}
	}
	picture := used.grown(margin*a.rem, margin*a.rem).within(d.frame)
	footer, note := point{legendWidth + 2*margin, legendHeight + margin}, a.note()
	if note != "" {
		footer = point{max(footer.x, smallWidth(note)), footer.y + noteHeight}
	}
	picture = picture.grown(max(0, footer.x*a.rem-picture.size().x)/2, 0)
	d.frame = box{picture.min, picture.max.add(point{0, footer.y * a.rem})}
	if used.max.y == picture.max.y {
		// The picture runs off the stage, and must not run on into the legend.
		a.shapes = append(a.shapes, rectangle(box{point{picture.min.x, picture.max.y}, d.frame.max}, d.ground, 1))
	}
	middle := (picture.min.x + picture.max.x) / 2
	a.legend(point{middle - legendWidth/2*a.rem, picture.max.y})
	if note != "" {
		a.write(note, point{middle, d.frame.max.y - (margin+noteHeight/2)*a.rem}, "middle", a.muted)
	}
	d.groups = append(d.groups, group{shapes: a.shapes})
	return d
}

// write adds small type, and returns it to be changed.
func (a *annotator) write(words string, at point, anchor string, c colour) *Text {
	a.texts = append(a.texts, Text{Words: printable(words), X: at.x, Y: at.y, Size: smallType * a.rem, Anchor: anchor, Colour: "#" + c.hex()})
	return &a.texts[len(a.texts)-1]
}

func smallWidth(words string) float64 { return smallLetter * float64(utf8.RuneCountInString(words)) }

// labels writes the labels and the captions, and returns the box that they fill.
func (a *annotator) labels() box {
	bounds := emptyBox
	for label := range slices.Chunk(a.overlay.Labels, 7) {
		index, at, strong := int(label[0]), point{float64(label[1]), float64(label[2])}, label[6] == 1
		c, half := a.muted, float64(a.LabelWidth(index))/2
		if strong {
			c = a.ink
		}
		text := a.write(a.Label(index), at, "middle", c)
		text.Size, text.Bold, text.Halo = a.rem, strong, true
		if ofEdge := label[5] == 0; ofEdge {
			text.Size, text.Halo = 0.875*a.rem, false
			reach := point{max(0.875*half-0.25*a.rem, 0.1), 0}
			pill := shape{points: []point{at.sub(reach), at.add(reach)}, rounded: true, opacity: 1, width: 1.25 * a.rem, stroke: a.ground.mix(a.ink, 0.16)}
			inside := pill
			inside.width, inside.stroke = pill.width-2, a.ground
			a.shapes = append(a.shapes, pill, inside)
		}
		bounds = bounds.with(box{at, at}.grown(half+0.25*a.rem, 0.6*a.rem))
	}
	for _, c := range a.overlay.Captions {
		at, width := point{float64(c.X), float64(c.Y)}, smallWidth(c.Text)*a.rem
		a.write(c.Text, at, c.Anchor, a.muted)
		middle := at.add(point{map[string]float64{"start": width / 2, "end": -width / 2}[c.Anchor], 0})
		bounds = bounds.with(box{middle, middle}.grown(width/2, 0.5*a.rem))
	}
	return bounds
}

// legend draws the key to the colours, given its top left corner.
func (a *annotator) legend(corner point) {
	if a.N == 0 {
		return
	}
	at := func(x, y float64) point { return corner.add(point{x, y}.times(a.rem)) }
	const zero, left, middle, below = 0.8, 2, 1.7, 2.65
	even := left + rampLength*float64(a.overlay.Even)
	ramp := rectangle(box{at(left, middle-0.3), at(left+rampLength, middle+0.3)}, a.ground, 1)
	ramp.gradient = &gradient{from: at(left, middle), to: at(left+rampLength, middle)}
	for _, stop := range scene.Ramp() {
		ramp.gradient.stops = append(ramp.gradient.stops, parseColour(stop))
	}
	tick := box{at(even, middle-0.55), at(even, middle+0.3)}
	a.shapes = append(a.shapes, ramp,
		rectangle(tick.grown(0.12*a.rem, 0), a.ground, 1), rectangle(tick.grown(0.06*a.rem, 0), a.ink, 1),
		shape{points: []point{at(zero, middle)}, radius: 0.27 * a.rem, stroke: a.muted, width: 0.1 * a.rem, opacity: 1},
	)
	low, title := "> 0", "weight"
	if a.overlay.Low > 0 {
		low, title = "≤ "+formatWeight(a.overlay.Low), "weight, log"
	}
	a.write("1/n", at(even, middle-1.1), "middle", a.ink)
	a.write("0", at(zero, below), "middle", a.muted)
	a.write(low, at(left, below), "start", a.muted)
	a.write(title, at(left+rampLength/2, below), "middle", a.muted)
	a.write(formatWeight(a.overlay.High), at(left+rampLength, below), "end", a.muted)
}

// note says what the picture leaves out.
func (a *annotator) note() string {
	shown, edges := a.overlay.EdgesShown, grouped(a.M)+" edges"
	if a.M == 1 {
		edges = "1 edge"
	}
	if a.Through != "" {
		edges += " through " + a.Through
	}
	switch {
	case a.overlay.Scrolls:
		return "Part of the matrix of " + edges
	case (shown == 0 || shown >= a.M) && a.Through != "":
		return edges
	case shown == 0 || shown >= a.M:
		return ""
	case a.Surface && !a.Settings.Matrix:
		return grouped(shown) + " faces stand for " + edges
	}
	return "The " + grouped(shown) + " heaviest of " + edges
}

func grouped(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return grouped(n/1000) + "," + strconv.Itoa(1000 + n%1000)[1:]
}

var superscripts = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")

// formatWeight writes a weight as the stage's legend does: 0.333, 10⁻⁴ or 2.5×10⁻⁵.
func formatWeight(weight float32) string {
	if weight >= 0.000999 {
		return strconv.FormatFloat(float64(weight), 'g', 3, 32)
	}
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(float64(weight), 'e', 1, 32), "e-")
	power := "10⁻" + strings.Map(func(digit rune) rune { return superscripts[digit-'0'] }, strings.TrimLeft(exponent, "0"))
	return strings.TrimPrefix(mantissa+"×", "1.0×") + power
}
