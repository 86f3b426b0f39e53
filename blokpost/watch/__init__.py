"""The chief's desk: it copies every post's journal, and can say nothing."""
