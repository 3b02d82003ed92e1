"""What a student's work says. Nothing here knows the right answer."""
