import sys

from wgt_classic.cli import main

sys.exit(main())
