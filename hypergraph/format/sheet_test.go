package format

import (
	"archive/zip"
	"errors"
	"fmt"
	"strings"
	"testing"
)

// zipped makes an archive of names, each followed by its content.
func zipped(parts ...string) string {
	var packed strings.Builder
	z := zip.NewWriter(&packed)
	for i := 0; i < len(parts); i += 2 {
		w, err := z.Create(parts[i])
		if err != nil {
			panic(err)
		}
		fmt.Fprint(w, parts[i+1])
	}
	z.Close()
	return packed.String()
}

// xlsx makes a workbook of the contents of its sheets. One that starts with "hidden" is hidden.
// Its shared strings are "a", "b c" and "_x0041_", and style 1 shows a date.
func xlsx(sheets ...string) string {
	link := func(id, kind, target string) string {
		return fmt.Sprintf(`<Relationship Id="%s" Type="relationships/%s" Target="%s"/>`, id, kind, target)
	}
	tabs, links := "", link("s", "sharedStrings", "strings.xml")+link("t", "styles", "/xl/styles.xml")
	var parts []string
	for i, content := range sheets {
		name, state := fmt.Sprint("S", i+1), "visible"
		if strings.HasPrefix(content, "hidden") {
			state = "hidden"
		}
		tabs += fmt.Sprintf(`<sheet name="%s" state="%s" r:id="%[1]s"/>`, name, state)
		links += link(name, "worksheet", name+".xml")
		parts = append(parts, "xl/"+name+".xml", "<worksheet>"+content+"</worksheet>")
	}
	return zipped(append(parts,
		"[Content_Types].xml", "<Types/>",
		"_rels/.rels", "<Relationships>"+link("w", "officeDocument", "xl/workbook.xml")+"</Relationships>",
		"xl/workbook.xml", "<workbook><sheets>"+tabs+`</sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
		"xl/_rels/workbook.xml.rels", "<Relationships>"+links+"</Relationships>",
		"xl/strings.xml", "<sst><si><t>a</t><rPh><t>x</t></rPh></si><si><r><t>b </t></r><r><t>c</t></r></si><si><t>_x005F_x0041_</t></si></sst>",
		"xl/styles.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]0&quot; days&quot;"/></numFmts><cellXfs><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
	)...)
}

// xlsxRows makes a sheet's content. A cell that is not XML is a number.
func xlsxRows(rows ...[]string) string {
	content := "<sheetData>"
	for _, row := range rows {
		content += "<row>"
		for _, c := range row {
			if c[0] != '<' {
				c = "<c><v>" + c + "</v></c>"
			}
			content += c
		}
		content += "</row>"
	}
	return content + "</sheetData>"
}

func inline(s string) string { return `<c t="inlineStr"><is><t>` + s + "</t></is></c>" }

var (
	path123 = xlsxRows([]string{"1", "2"}, []string{"2", "3"})
	edge45  = xlsxRows([]string{"4", "5"})
)

var xlsxExamples = []example{
	{text: xlsx(path123), want: "1 2/2 3"},
	{text: xlsx(xlsxRows([]string{"1.0", "2E0"}, []string{"<c><f>1+1</f><v>2</v></c>", "2.9999999999999996"})), want: "1 2/2 3"},
	{text: xlsx(xlsxRows([]string{`<c t="s"><v>0</v></c>`, `<c t="s"><v>1</v></c>`}, []string{inline("a"), `<c t="s"><v>2</v></c>`})), want: "_x0041_ a/a b·c"},
	{text: xlsx(`<sheetData><row r="7"><c r="C7"><v>1</v></c><c><v>2</v></c><c r="XFD7" s="1"/></row></sheetData>`), want: "1 2"},
	{text: xlsx("", "hidden"+edge45, path123), want: "1 2/2 3", note: `sheet 3 of 3, "S3"`},
	{text: xlsx(path123, "hidden"+edge45), Options: Options{Index: 2}, want: "4 5", note: "sheet 2 of 2"},
	{text: xlsx(path123, "", edge45), fault: `1 is "S1", 3 is "S3"`},
	{text: xlsx(path123, ""), Options: Options{Index: 2}, fault: `the sheet "S2" is empty`},
	{text: xlsx(path123), Options: Options{Index: 2}, fault: "there is no sheet 2"},
	{text: xlsx(""), fault: "the workbook is empty"},
	{text: xlsx(xlsxRows([]string{"1", "2"}, []string{"2", `<c t="e"><v>#N/A</v></c>`})), fault: `cell B2 of the sheet "S1" holds the error "#N/A"`},
	{text: xlsx(xlsxRows([]string{inline("source"), inline("target"), inline("weight")}, []string{"1", "2", inline("#N/A")}, []string{"2", "3", "1"})), want: "1 2/2 3", note: "gnored"},
	{text: xlsx(xlsxRows([]string{inline("a"), inline("b"), inline("c")}, []string{"1", "2", inline("#N/A")}, []string{"2", "3", "4"})), fault: "cell C2"},
	{text: xlsx(xlsxRows([]string{inline("source"), inline("target"), inline("time")}, []string{"1", "2", `<c s="1"><v>45296</v></c>`})), Options: Options{Columns: "1,3"}, want: "1 2024-01-05"},
	{text: xlsx(xlsxRows([]string{`<c t="b"><v>1</v></c>`, `<c s="1"><v>45296.5</v></c>`})), Options: Options{Table: "edges", Header: new(0), Columns: "1,2"}, want: "2024-01-05·12:00:00 TRUE"},
	{text: xlsx(xlsxRows([]string{inline("edge"), inline("node")}, []string{inline("e"), "1"}, []string{"<c/>", "2"}, []string{"<c/>", "3"}) + `<mergeCells><mergeCell ref="A2:A4"/></mergeCells>`), want: "1 2 3"},
	{text: xlsx(xlsxRows([]string{"1", "<c><f>1+1</f><v/></c>"})), fault: "never computed"},
	{text: xlsx(xlsxRows([]string{"1", "<c><f>1+1</f><v>0</v></c>"})), fault: "never computed"},
	{text: xlsx(xlsxRows([]string{`<c t="s"><v>3</v></c>`})), fault: "shared string"},
	{text: xlsx(xlsxRows([]string{`<c r="ZZZ1"><v>3</v></c>`})), fault: "outside the limit"},
	{text: xlsx("<sheetData>"), fault: "damaged"},
	{text: xlsx(path123)[:300], Options: Options{Format: "xlsx"}, fault: "not a whole"},
	{text: "1,2\n2,3", Options: Options{Format: "xlsx", Name: "a.xlsx"}, fault: "not a whole workbook"},
}

// ods makes a workbook of the rows of its sheets. One that starts with "hidden" is hidden.
func ods(sheets ...string) string {
	tables := ""
	for i, rows := range sheets {
		tables += fmt.Sprintf(`<table name="S%d" style-name="%t">%s</table>`, i+1, strings.HasPrefix(rows, "hidden"), rows)
	}
	return zipped("content.xml", `<document-content><automatic-styles><style name="true"><table-properties display="false"/></style></automatic-styles>`+
		"<body><spreadsheet>"+tables+"</spreadsheet></body></document-content>")
}

func odsRow(cells ...string) string { return "<table-row>" + strings.Join(cells, "") + "</table-row>" }
func odsText(s string) string       { return "<table-cell><p>" + s + "</p></table-cell>" }

func odsNumber(value string, repeats int) string {
	return fmt.Sprintf(`<table-cell value-type="float" value="%s" number-columns-repeated="%d"><p>shown</p></table-cell>`, value, repeats)
}

var odsEdge = odsRow(odsNumber("1", 1), odsNumber("2.0", 1), `<table-cell number-columns-repeated="16382"/>`)

var odsExamples = []example{
	{text: ods("<table-row-group>" + odsEdge + `</table-row-group><table-row number-rows-repeated="1048575"><table-cell/></table-row>`), want: "1 2"},
	{text: ods(strings.Replace(odsEdge, "<table-row>", `<table-row number-rows-repeated="3">`, 1)), want: "1 2", note: "Merged 2"},
	{text: ods(odsRow(odsText(`a<s c="2"/><span>b</span>`), "<table-cell><annotation><p>note</p></annotation><p>c</p></table-cell>")), want: "a··b c"},
	{text: ods("hidden"+odsRow(odsText("x"), odsText("y")), odsEdge), want: "1 2", note: "sheet 2 of 2"},
	{text: ods(odsRow(odsText("x"), `<table-cell o:value-type="string" c:value-type="error"><p>Err:502</p></table-cell>`)), fault: `holds the error "Err:502"`},
	{text: ods(odsRow(odsText("x"), odsText("#DIV/0!"))), fault: `holds the error "#DIV/0!"`},
	{text: ods(odsRow(odsText("x"), `<table-cell formula="of:=1"/>`)), fault: "never computed"},
	{text: ods(odsRow(odsNumber("1", 2_000_000_000))), fault: "outside the limit"},
	{text: ods(odsRow(odsText(`a<s c="2000000000"/>`))), fault: "expand past the limit"},
	{text: zipped("content.xml", "<document-content><body><text/></body></document-content>"), fault: "no sheets"},
}

func TestXLSX(t *testing.T) { checkExamples(t, "xlsx", xlsxExamples) }
func TestODS(t *testing.T)  { checkExamples(t, "ods", odsExamples) }

func TestSeveralSheetsAskForAnIndex(t *testing.T) {
	_, err := readText(xlsx(path123, edge45), Options{})
	if many, ok := errors.AsType[*ManyGraphsError](err); !ok || many.Count != 2 {
		t.Errorf("got %v, want a choice of 2 sheets", err)
	}
}

func TestWorkbooksCannotExpandWithoutLimit(t *testing.T) {
	for _, test := range []struct{ name, data, cause string }{
		{"a compressed part", xlsx(strings.Repeat(" ", 17<<20)), "unpacks to more than 16 MiB"},
		{"repeated rows", ods(`<table-row number-rows-repeated="1000000">` + odsNumber("1", 10000) + "</table-row>"), "expand past the limit"},
	} {
		if _, err := readText(test.data, Options{}); err == nil || !strings.Contains(err.Error(), test.cause) {
			t.Errorf("%s: got %v, want %q", test.name, err, test.cause)
		}
	}
}

// A damaged archive fails its checksum at once, so these targets change the XML inside a sound one.

func FuzzXLSX(f *testing.F) {
	f.Add(xlsxRows([]string{`<c r="B1" t="s"><v>2</v></c>`, `<c s="1"><f/><v>45000.5</v></c>`}, []string{inline("a"), `<c t="b"><v>1</v></c>`}) +
		`<mergeCells><mergeCell ref="B1:B2"/></mergeCells>`)
	f.Fuzz(func(t *testing.T, sheet string) { checkAnything(t, xlsx(sheet), Options{}) })
}

func FuzzODS(f *testing.F) {
	f.Add(odsEdge + odsRow(odsText(`a<s c="2"/>b`), `<table-cell number-rows-spanned="2" value-type="date" date-value="2024-01-05"/><covered-table-cell/>`) + odsEdge)
	f.Fuzz(func(t *testing.T, sheet string) { checkAnything(t, ods(sheet), Options{}) })
}
