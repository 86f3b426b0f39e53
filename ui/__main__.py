import sys

if __name__ == "__main__":
    if getattr(sys, "frozen", False):  # `verify` starts a second process
        import multiprocessing

        multiprocessing.freeze_support()
    try:
        from ui.starting import main

        main()
    except Exception as error:
        from ui.last_resort import show_unseen

        show_unseen(f"Blokpost: {error!r}")
        raise
