"""What every layer uses: errors, the two languages, numbers, seeds and checks on arguments."""
