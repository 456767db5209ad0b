package notation

import (
	"strings"
	"testing"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
)

var polynomials = examples{
	"x1 x2 x3; x1 x2 x4; x1 x3 x4": {
		"x1x2x3+x1x2x4+x1x3x4", "x1*x2*x3 + x1*x2*x4 + x1*x3*x4", "x1 x2 x3 + x1 x2 x4 + x1 x3 x4", "x_1x_2x_3 + x_{1}x_{2}x_{4} + x₁x₃x₄", "x[1]*x[2]*x[3] + x[1]*x[2]*x[4] + x[1]*x[3]*x[4]",
		"x(1)*x(2)*x(3)+x(1)*x(2)*x(4)+x(1)*x(3)*x(4)", "x1(x2x3 + x2x4 + x3x4)", "x1*(x2*(x3 + x4) + x3*x4);", "x1x2x3 +\nx1x2x4\n+ x1x3x4", "x1x2x3\n+ x1x2x4\n+ x1x3x4.",
		`$$\lambda(G, \vec{x}) = x_1 \cdot x_2 \cdot x_3 + x_1 x_4 \left( x_2 + x_3 \right).$$`, "\\begin{align*}\np(x) &= x_1x_2x_3 + x_1x_2x_4 \\\\\n&\\quad + x_1x_3x_4\n\\end{align*}",
		"f(x1, x2, x3, x4) := x1·x2·x3 + x1×x2×x4 + x1⋅x3⋅x4", "Out[2]= x1 x2 x3 + x1 x2 x4 + x1 x3 x4", "sage: f\nx1*x2*x3 + x1*x2*x4 + x1*x3*x4", "syms x1 x2 x3 x4\nf = @(x) x1*x2*x3 + x1*x2*x4 + x1*x3*x4", "R.<x1,x2,x3,x4> = QQ[]\nx1x2x3+x1x2x4+x1x3x4", "Lagrangian polynomial\n𝑥1𝑥2𝑥3 + x1x2x4 + x1x3x4",
		"(%i1) (%o1) x1 x2 x3 + x1 x2 x4\n + x1 x3 x4\n(%i2) ", "> f := x1*x2*x3 + x1*x2*x4 +\n x1*x3*x4;", "> f <- x1*x2*x3 +\n+ x1*x2*x4 + x1*x3*x4",
		"> f := x1*x2*x3 + x1*x2*x4 + 2*x1*x3*x4\n - x1*x3*x4;",
		"Polynomial: x1x2x3+x1x2x4+x1x3x4",
		`P_{K_4^-}(x) = x_1x_2x_3+x_1x_2x_4+x_1x_3x_4`, "f[x_] := x[[1]] x[[2]] x[[3]] + x[[1]] x[[2]] x[[4]] + x[[1]] x[[3]] x[[4]]", "# K4 minus\nx1x2x3+x1x2x4+x1x3x4 # three",
	},
	letters:                    {"abc + abd + acd", "a*b*c+a*b*d+a*c*d", "a b c + a b d + a c d", "a(bc + bd + cd)", "ab(c+d) + acd", "w = abc + bad + cad"},
	"x1 x2; -3/4: x3 x3":       {"x1*x2 - 3/4 x_3^2", "x1*x2 - 0.75*x3**2", "x₁x₂ − ¾x₃²", `x_1x_2 - \frac{3}{4}x_3^{2}`, `x_1x_2 - \tfrac34 x^2_3`, "x1*x2 + -75e-2*x3^2", "x1 x2 - (3 x3^2)/4", `x_1x_2 - \frac{3x_3^2}{4}`, "x1*x2 - 3 // 4 * x3^2", "x1.*x2 - .75*x3.^2"},
	"x x y; x y y":             {"x^2 y + x y^2", "x^2y+xy^2", "x²y + xy²", "xy(x+y)", "((x+y)^3 - x^3 - y^3)/3", "xxy + xyy", `\frac{1}{3}\left[(x+y)^3 - x^3 - y^3\right]`, "x^(2)*y + x*y^(2)"},
	"x x; -1: y y":             {"(x+y)(x-y)", "(x + y)*(x - y)", "x^2 - y^2", "-y^2 + x^2", "x^2-y^2"},
	"x y; -1: y z":             {"xy - yz", "x*y - y*z", "x y - y z", "y(x - z)", "xy-yz"},
	"(x)":                      {"x-x", "x - x"},
	"-3:; (x)":                 {"x - x - 3"},
	"; -2: x; x x":             {"(1 - x)^2"},
	"1/1000: x y":              {"1e-3*x*y", "1e-3 x y + 0", "0.001xy", "xy/1000", "1.0E-3*x*y"},
	"2: x y":                   {"2xy", "xy + yx", "f = 2 x y"},
	"3: x x y; 6: x y z":       {"3!(x^2y/2! + xyz)", "3x^2y + 6xyz"},
	"x1 x2 x3":                 {"x1x2x3", "x1*x2*x3", "f = x1 x2 x3"},
	"x y; (z)":                 {"xy + z - z", "xy + 0z"},
	"alice bob; bob carol":     {"alice*bob + bob*carol"},
	"node1 node2; node2 node3": {"node1*node2 + node2*node3"},
	`\alpha \beta; \beta x`:    {`\alpha\beta + \beta x`},
	"x1_2 x2_3; x2_3 x10":      {"x_{1,2}x_{2,3} + x_{2, 3} x_{10}", "x[1,2]*x[2,3] + x[2][3]*x[10]"},
	"e1 e2; e2 e3":             {"e1e2 + e2e3"},
	"x1 y1; x2 y2":             {"x1y1 + x2y2", "Subscript[x, 1] Subscript[y, 1] + Subscript[x, 2] Subscript[y, 2]"},
}

var badPolynomials = refusals{
	"line 1: at position 7, this could divide": {"xy + 1/2x", "xy + x/2y", "xy + 1/2(x+y)"},
	"could hold a number such as 1e2":          {"x1e2 + y1", "x1e-3 + y^2"},
	"or hold the variable e":                   {"2e1e2 + e2e3", "a^2 + 2e-3f", "d*e + 2e3*f"},
	"a power of a power":                       {"2^3^2 x + y", "x^2^3 + y", "x²^3 + y"},
	"looks like a function":                    {"sin(x) + y", "sqrt(2)*x*y + z", "f(x+y) + z^2", "x*y + g(x)", "foo(x+y) + z^2", "pi*x + y", "max x1*x2 + x2*x3", "abs(x-y) + z^2", "x*y + z(x)"},
	"could be indices or powers":               {"x2y+xy2", "x2+y2+z2"},
	"could be one variable or a product":       {"x*y + yz", "3*x^2*y - 2*xyz", "r1c1*r1c2 + r1c2*r2c2"},
	"is not a product of letters":              {"Ann Bob + Bob Cyd", "node1 node2 + node2 node3", "maximize xy + yz"},
	"could be a mixed number":                  {`2\frac{1}{2}x + y`},
	"follows a factor with no sign":            {"x 2 + y^2", "1 1/2 x + y", "x1.5 + y^2", "x 1 x 2 + x 2 x 3"},
	"a power must be a whole number":           {"x^-1 + y", "x^0.5 + y", "x^{1/2} + y", "x^1/2 + y", "x^n + y", "2^x + y", "x^{(2)} + y"},
	"divided only by a number":                 {"x/y + z^2", `\frac{x}{y} + z`, "x^2/(1 - y) + z"},
	"divides by zero":                          {"x^2/0 + y", "x^2/(1-1) + y"},
	"at position 11, nothing follows":          {"x*y + y*z +", "x*y + y*z ^"},
	"cannot stand here":                        {"x*y + * z", "x*y + z < 1", `\sum_{i<j} x_i x_j + y^2`, `\sqrt{2} x^2 + y`, "x^2 + y^2 ± z"},
	"the number of the equation":               {"x1x2 + x2x3  (3)"},
	"no part of a polynomial":                  {"xy + yz and zx", "x^2 + y^2 for x in S"},
	"write every term":                         {`x_1x_2 + \dots + x_8x_9`},
	"this is an equation":                      {"x^2 + y^2 = 1", "y = x^2 + y"},
	"give one formula":                         {"x^2 + 0,5 y", "f = x + y^2\ng = x", "a = 2\nf = a*x*y + z", "x*y + z\ny*z + x", "      2\nx*y + z", "f = x^2 + y = 1"},
	"the degree is past the limit of 40":       {"x^41", strings.Repeat("x1", 41), strings.Repeat("x*", 40) + "y", "x^41 + y", "(x*y)^21 + y"},
	"the power is past the limit":              {"x^99999999999999999999 + y"},
	"more digits than the limit of 100":        {"1e999999999*x + y", "(99^99)^99*x + y", strings.Repeat("9", 5000) + "*x + y"},
	"more than the limit of 1000000 steps":     {"(a+b+c+d+e+f+g+h+i+j+k+l+m+n+o+p)^40"},
}

func TestPolynomials(t *testing.T)    { polynomials.check(t, draft.Options{}) }
func TestBadPolynomials(t *testing.T) { badPolynomials.check(t, draft.Options{}) }
