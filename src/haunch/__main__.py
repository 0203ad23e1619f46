import sys

from haunch._cli import main

sys.exit(main())
