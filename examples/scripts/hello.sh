#!/usr/bin/env bash
# Greet somebody
echo "Hello, ${1:-world}, from $RUNIC_CLI_NAME $RUNIC_COMMAND"
