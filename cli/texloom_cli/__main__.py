import sys

from texloom_cli.main import main

sys.exit(main())
