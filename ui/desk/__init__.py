"""The signalman's window: its panels, dialogs and menus."""
