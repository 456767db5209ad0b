package vector

import (
	"fmt"
	"strings"
)

// The SVG keeps to what slide programs read: no style sheet, filter, mask, blend mode or paint order.

var xmlEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

type svgWriter struct {
	body, definitions strings.Builder
	ids               int
}

// svg writes the drawing. Unless it is complete, the ground and the words are left out.
func (d *drawing) svg(complete bool) string {
	var w svgWriter
	if complete {
		w.shape(rectangle(d.frame, d.ground, 1))
	}
	for _, g := range d.groups {
		if g.clip == nil {
			w.body.WriteString("<g>\n")
		} else {
			w.ids++
			fmt.Fprintf(&w.definitions, "<clipPath id=\"clip%d\">%s/></clipPath>\n", w.ids, svgOutline(*g.clip))
			fmt.Fprintf(&w.body, "<g clip-path=\"url(#clip%d)\">\n", w.ids)
		}
		for _, s := range g.shapes {
			w.shape(s)
		}
		w.body.WriteString("</g>\n")
	}
	if complete {
		w.texts(d)
	}
	size := d.frame.size()
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]s" height="%[2]s" viewBox="%[3]s %[4]s %[1]s %[2]s" role="img" stroke-linejoin="round">
<title>%[5]s</title>
<defs>
%[6]s</defs>
%[7]s</svg>
`, number(size.x, 1), number(size.y, 1), number(d.frame.min.x, 1), number(d.frame.min.y, 1), xmlEscapes.Replace(d.title), &w.definitions, &w.body)
}

// svgOutline begins a shape's element.
func svgOutline(s shape) string {
	if len(s.points) == 1 {
		return `<circle cx="` + number(s.points[0].x, 2) + `" cy="` + number(s.points[0].y, 2) + `" r="` + number(s.radius, 2) + `"`
	}
	path, command := `<path d="`, "M"
	for _, p := range s.points {
		path, command = path+command+number(p.x, 2)+" "+number(p.y, 2), "L"
	}
	if len(s.points) > 2 {
		path += "Z"
	}
	return path + `"`
}

func (w *svgWriter) shape(s shape) {
	attribute := func(name, value string) { w.body.WriteString(" " + name + `="` + value + `"`) }
	opacity := func(name string) {
		if s.opacity < 1 {
			attribute(name, number(s.opacity, 3))
		}
	}
	w.body.WriteString(svgOutline(s))
	switch {
	case s.gradient != nil:
		attribute("fill", w.gradient(s.gradient))
	case s.filled:
		attribute("fill", "#"+s.fill.hex())
	default:
		attribute("fill", "none")
	}
	if s.filled {
		opacity("fill-opacity")
	}
	if s.width > 0 {
		attribute("stroke", "#"+s.stroke.hex())
		attribute("stroke-width", number(s.width, 2))
		opacity("stroke-opacity")
	}
	if s.rounded {
		attribute("stroke-linecap", "round")
	}
	w.body.WriteString("/>\n")
}

func (w *svgWriter) gradient(g *gradient) string {
	w.ids++
	fmt.Fprintf(&w.definitions, `<linearGradient id="fill%d" gradientUnits="userSpaceOnUse" x1="%s" y1="%s" x2="%s" y2="%s">`,
		w.ids, number(g.from.x, 2), number(g.from.y, 2), number(g.to.x, 2), number(g.to.y, 2))
	for i, c := range g.stops {
		fmt.Fprintf(&w.definitions, `<stop offset="%s" stop-color="#%s"/>`, number(float64(i)/float64(len(g.stops)-1), 3), c.hex())
	}
	w.definitions.WriteString("</linearGradient>\n")
	return fmt.Sprintf("url(#fill%d)", w.ids)
}

// texts writes the halos first, as outlined copies of their words.
func (w *svgWriter) texts(d *drawing) {
	write := func(t Text, paint string) {
		if t.Bold {
			paint += ` font-weight="bold"`
		}
		fmt.Fprintf(&w.body, "<text x=\"%s\" y=\"%s\" font-size=\"%s\" text-anchor=\"%s\" %s>%s</text>\n",
			number(t.X, 1), number(t.Y+0.36*t.Size, 1), number(t.Size, 1), t.Anchor, paint, xmlEscapes.Replace(t.Words))
	}
	const font = `font-family="Inter, Helvetica, Arial, sans-serif"`
	fmt.Fprintf(&w.body, "<g %s fill=\"none\" stroke=\"#%s\" stroke-opacity=\"0.88\" aria-hidden=\"true\">\n", font, d.ground.hex())
	for _, t := range d.texts {
		if t.Halo {
			write(t, `stroke-width="`+number(0.2*t.Size, 1)+`"`)
		}
	}
	fmt.Fprintf(&w.body, "</g>\n<g %s>\n", font)
	for _, t := range d.texts {
		write(t, `fill="`+t.Colour+`"`)
	}
	w.body.WriteString("</g>\n")
}
