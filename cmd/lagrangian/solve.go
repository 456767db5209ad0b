package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/lagrangian-lab/lagrangian/internal/export"
	"github.com/lagrangian-lab/lagrangian/internal/lab"
)

func solveCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "solve SOURCE",
		Short: "Find the Lagrangian, and prove it where possible",
		Long: `Runs GPA from several starts, then searches for better points and for an upper bound until the
two meet or the time is up. Ctrl-C prints the best so far.`,
		Example: `  lagrangian solve icosphere:3
  lagrangian solve 4:123124134
  lagrangian solve 2:112 --recurse 2
  lagrangian solve toy --method paper --search 0
  lagrangian solve fano --figure fano.svg
  lagrangian solve brock200_2.clq --search 30s
  lagrangian solve emails.hif.json --r 3 --json
  nauty-geng -q 6 | lagrangian solve --each - --json
  echo '{123, 124, 134}' | lagrangian solve -`,
	}
	asJSON := command.Flags().Bool("json", false, "print the report as JSON")
	each := command.Flags().Bool("each", false, "solve the hypergraph on each line of SOURCE, and print a line for each")
	command.Flags().String(certificateFlag, "", "write the proof of the bound to `FILE`, for check.py to verify")
	command.Flags().String(figureFlag, "", "draw the answer in `FILE`: as SVG if it ends in .svg, as TikZ if it ends in .tex")
	command.Flags().String(stageFlag, "", "`KIND` of figure: drawing or matrix (default: the matrix where a drawing would be a tangle)")
	command.MarkFlagsMutuallyExclusive("each", certificateFlag)
	command.MarkFlagsMutuallyExclusive("each", figureFlag)
	var task task
	task.addTo(command)
	command.RunE = func(command *cobra.Command, args []string) error {
		options, err := task.solverOptions(command)
		if err != nil {
			return err
		}
		if *each {
			return failed(solveEach(command, args[0], lab.EachOptions{Reading: task.options, Goal: task.goal, Solving: options}, *asJSON))
		}
		if err := cmp.Or(checkFigureFlags(command), checkOutputs(command, args[0])); err != nil {
			return err
		}
		problem, err := task.open(command, args[0])
		if err != nil {
			return err
		}
		if err := problem.SetGoal(task.goal); err != nil {
			return failed(err)
		}
		problem.SetAsideIsolated()
		return failed(solve(command, problem, options, *asJSON))
	}
	return command
}

func solve(command *cobra.Command, problem *lab.Problem, options lab.Options, asJSON bool) error {
	// Until here there was no best so far, and Ctrl-C simply ended the process.
	ctx, stop := interruptible(command.Context())
	defer stop()
	watcher, finish := lab.Watcher{}, func() {}
	if isTerminal(command.ErrOrStderr()) {
		watcher, finish = showProgress(command.ErrOrStderr(), options, problem.Graph.Minimizes())
	}
	outcome, err := lab.Solve(ctx, problem, options, watcher)
	finish()
	if err != nil {
		return err
	}
	if asJSON {
		err = outcome.Report().WriteJSON(command.OutOrStdout())
	} else {
		err = export.Text(command.OutOrStdout(), outcome)
	}
	if err != nil {
		return err
	}
	stop() // from here Ctrl-C ends the process again
	return errors.Join(writeFigure(command, outcome), writeCertificate(command, outcome))
}

// checkOutputs refuses, before any work is done, a name that a result must not be written to.
func checkOutputs(command *cobra.Command, source string) error {
	input, _ := os.Stat(source)
	for _, name := range []string{certificateFlag, figureFlag} {
		flag := command.Flag(name)
		path := flag.Value.String()
		if flag.Changed && (path == "" || path == "-") {
			return fmt.Errorf("--%s needs the name of a file", name)
		}
		if target, err := os.Stat(path); err == nil && os.SameFile(input, target) {
			return fmt.Errorf("--%s would overwrite the source", name)
		}
	}
	figure, certificate := command.Flag(figureFlag), command.Flag(certificateFlag)
	if figure.Changed && filepath.Clean(figure.Value.String()) == filepath.Clean(certificate.Value.String()) {
		return errors.New("--figure and --certificate name the same file")
	}
	return nil
}
