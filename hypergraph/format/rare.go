//go:build !lean

package format

import (
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/declared/network"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/sheet"
)

var rareReaders = map[string]func(*draft.Input) (*draft.Draft, error){
	"xlsx": sheet.Read, "ods": sheet.Read, "html": sheet.ReadHTML, "igraph": network.ReadIgraph, "showg": network.ReadShowg,
	"graphml": network.ReadGraphML, "gexf": network.ReadGEXF, "gml": network.ReadGML, "dot": network.ReadDOT, "pajek": network.ReadPajek,
	"lg": network.ReadLG, "hgf": network.ReadHGF, "ncol": network.ReadNCOL, "lgl": network.ReadLGL, "sif": network.ReadSIF, "tgf": network.ReadTGF,
}
