from luaconform.launchers import run_command

run_command("conformance.cli.github_action")
