"""Every layer uses these errors, languages, numbers, seeds and checks on arguments."""
