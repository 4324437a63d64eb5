"""footing"""
