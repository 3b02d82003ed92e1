"""What was read, judged against the key and the student's own earlier numbers."""
