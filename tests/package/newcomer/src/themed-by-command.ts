import './theme.css';
import './collection.ts';
import './save.ts';
