package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/lagrangian-lab/lagrangian/internal/lab"
)

const certificateFlag = "certificate"

// writeCertificate writes the proof of the outcome's bound, if that was asked for.
func writeCertificate(command *cobra.Command, outcome *lab.Outcome) error {
	path := command.Flag(certificateFlag).Value.String()
	if path == "" {
		return nil
	}
	certificate, err := outcome.Certificate(command.Context())
	if err != nil {
		return err
	}
	if err := os.WriteFile(path, certificate.JSON, 0o666); err != nil {
		return err
	}
	if note := outcome.CertificateNote(certificate); note != "" {
		fmt.Fprintln(command.ErrOrStderr(), note)
	}
	return nil
}
