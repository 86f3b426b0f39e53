"""What the signalman on duty is told: formulas, reminders, calls to make, and the handover."""
