package main

import (
	"time"

	"github.com/lagrangian-lab/lagrangian/internal/vector"
	"github.com/lagrangian-lab/lagrangian/render/scene"
	"github.com/lagrangian-lab/lagrangian/wasm/bridge"
	messages "github.com/lagrangian-lab/lagrangian/wasm/protocol/viewer"
)

func (v *viewer) labelWidth(index int) float32 {
	return float32(v.host.Call("labelWidth", index).Float())
}

func (v *viewer) stage(subject vector.Subject) *vector.Stage {
	label := func(index int) string { return v.host.Call("labelText", index).String() }
	return &vector.Stage{Subject: subject, Scene: v.scene, Settings: v.settings, Label: label, LabelWidth: v.labelWidth}
}

// capture answers through the host, since only a frame of the game can draw pixels.
func (v *viewer) capture(request messages.CaptureRequest) any {
	v.game.Capture(request.Width, request.Height, request.Ratio, func(pixels []byte, overlay scene.Overlay) {
		v.host.Call("captured", bridge.ToJS(pixels), bridge.ToJS(v.stage(request.Subject).Annotations(overlay)))
	})
	return nil
}

func (v *viewer) figure(request messages.FigureRequest) any {
	// The figure takes the picture that the stage was about to draw, and this asks for another.
	defer v.scene.Configure(v.settings)
	if request.Format == "tikz" {
		return v.stage(request.Subject).TikZ()
	}
	return v.stage(request.Subject).SVG()
}

func (v *viewer) startRecording(request messages.RecordingRequest) any {
	v.recording = v.stage(request.Subject).Fork(request.Width, request.Height, request.Rem)
	return nil
}

// recordFrame returns nil if the frame would be the same as the last, and false if the recording is not this viewer's.
func (v *viewer) recordFrame(step messages.RecordingStep) any {
	stage := v.recording
	if stage == nil || step.Frame != nil && stage.Scene.SetFrame(*step.Frame) != nil {
		return false
	}
	if !stage.Scene.Advance(time.Duration(step.Ms * float64(time.Millisecond))) {
		return nil
	}
	if step.Settle {
		stage.Settle()
	}
	return stage.Frame()
}

func (v *viewer) endRecording(struct{}) any {
	v.recording = nil
	return nil
}
