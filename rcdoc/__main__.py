import sys

from rcdoc.cli import main

sys.exit(main())
