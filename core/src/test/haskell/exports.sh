#!/bin/sh
# Prints the functions that GHC's modules export, one on each line.
for module in Data.List Data.List.Split Data.Text Data.Char Data.Maybe Data.Either Data.Tuple Data.Function; do
  ghc -e ":browse! $module" | sed -n -E 's/^\(?([A-Z][A-Za-z0-9-]*\.|[a-z]+-[0-9.]+:)*([a-z][A-Za-z0-9_'"'"']*|[^A-Za-z ()]+)\)?( ::.*)?$/\2/p' | sed "s/^/$module /"
done
