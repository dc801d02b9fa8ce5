packages:
  - packages/*
  - examples
  - examples/order-board
  - bench
  - tests
  - tests/compilers

# Packages name each other by plain ranges, which npm can read in a git install.
# These overrides keep every such range inside the workspace.
linkWorkspacePackages: true
overrides:
  "@unions/array": workspace:*
  "@unions/core": workspace:*
  "@unions/guards": workspace:*
  "@unions/helpers": workspace:*
  "@unions/pattern": workspace:*
  "@unions/unplugin": workspace:*
  "@unions/eslint-plugin": workspace:*
