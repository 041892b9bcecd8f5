# shellcheck shell=bash
# What the checks in this folder share. Each of them runs from the project's root.
set -euo pipefail
cd "$(dirname "$0")/.."

fail() {
  echo "FAILED: $1" >&2
  exit 1
}

maven() {
  mvn --batch-mode --no-transfer-progress "$@"
}

install_packages() {
  apt-get update -q
  apt-get install -qy --no-install-recommends "$@"
}

require_java() {
  if ! command -v mvn >/dev/null || ! command -v javac >/dev/null; then
    install_packages maven default-jdk-headless
  fi
}

# Installs Debian's packages, unless all are there. On another system they must be installed beforehand.
require_packages() {
  command -v dpkg-query >/dev/null || return 0
  local package
  for package in "$@"; do
    if [ "$(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null)" != installed ]; then
      install_packages "$@"
      return
    fi
  done
}
